import { proxy } from 'comlink';
import { compactService } from './compact';
import { compressService } from './compress';
import { connectivityService } from './connectivity';
import { dynamicService } from './dynamic';
import { k2Service } from './k2';
import { networkService } from './network';
import { pathsService } from './paths';
import { rasterService } from './raster';
import { reachService } from './reach';
import { refsService } from './refs';

/** Each structure's calls, which run in the engine's worker. */
export const structureServices = {
  k2: proxy(k2Service),
  compact: proxy(compactService),
  compress: proxy(compressService),
  raster: proxy(rasterService),
  refs: proxy(refsService),
  paths: proxy(pathsService),
  connectivity: proxy(connectivityService),
  dynamic: proxy(dynamicService),
  network: proxy(networkService),
  reach: proxy(reachService),
};
