import { runningWith } from './later-module';
import address from './wasm/connectivity_bg.wasm?url';

/** Runs work for the services `dynamic`, `network` and `reach`, once their module is there. */
export const withConnectivity = runningWith(address, ({ connectivity }, module) =>
  connectivity.start(module),
);
