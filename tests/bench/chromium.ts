/** How tests and benchmarks start the Chromium that `cargo xtask` found. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM,
  args: [
    '--disable-gpu',
    // The headless shell would otherwise round the width of each letter, as no other Chromium does.
    '--font-render-hinting=none',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
};
