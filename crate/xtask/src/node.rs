//! Node.js and the project's npm packages.

use std::{env, path::Path, process::Command};

use anyhow::{Context, Result, ensure};
use semver::{Version, VersionReq};

use crate::{
    process::{command, output, run},
    progress::Progress,
    stamp::Stamp,
};

/// Each of these overrules a setting that would spoil the install. An outer npm hands its own
/// down in the environment, as `npm install --global` and `npm pack --dry-run` do.
const INSTALL: &str = "npm ci --prefix . --global=false --location=project --dry-run=false \
    --package-lock --package-lock-only=false --include=dev --include=optional --include=peer \
    --bin-links --ignore-scripts --no-audit --no-fund --no-progress";

/// Fails unless the Node on PATH is one that `engines` in package.json admits.
pub fn check_version() -> Result<()> {
    let found = output(&mut command("node --version"))
        .context("Node.js is needed, and none is on PATH. The README names the versions")?;
    let range = output(command("node --print").arg("require('./package.json').engines.node"))
        .context("Node.js cannot read package.json")?;
    ensure!(
        admits(&range, &found)?,
        "this is Node.js {found}, which the build tools refuse. Install one of {range}"
    );
    Ok(())
}

fn admits(range: &str, version: &str) -> Result<bool> {
    let Version { major, minor, patch, .. } = version.trim_start_matches('v').parse()?;
    let ranges: Vec<VersionReq> = range.split("||").map(str::parse).collect::<Result<_, _>>()?;
    Ok(ranges.iter().any(|range| range.matches(&Version::new(major, minor, patch))))
}

pub fn install_packages(progress: &Progress) -> Result<()> {
    let stamp = Stamp::new("npm", &["package-lock.json"], &["node_modules/.package-lock.json"])?;
    progress.step("installing npm packages", stamp, || install_in("."))
}

/// Installs what the lock file in this folder names.
pub fn install_in(folder: &str) -> Result<()> {
    let mut install = command(INSTALL);
    // npm refuses this setting in a project, whatever its value.
    let refused = env::vars_os().map(|(name, _)| name);
    for name in refused.filter(|name| name.eq_ignore_ascii_case("npm_config_allow_scripts")) {
        install.env_remove(name);
    }
    run(install.current_dir(folder))
}

/// A program from the project's own packages. Not by `npm exec`, which obeys an outer npm too.
pub fn tool(line: &str) -> Command {
    command(&Path::new("node_modules/.bin").join(line).to_string_lossy())
}

#[cfg(test)]
mod tests {
    use super::admits;

    #[test]
    fn a_range_has_gaps() {
        let admitted = |version| admits("^20.19.0 || ^22.13.0 || >=24.0.0", version).unwrap();
        for version in ["v20.19.0", "v22.13.0", "v24.0.0", "v27.0.0-nightly20261101"] {
            assert!(admitted(version), "{version}");
        }
        for version in ["v18.20.8", "v20.18.3", "v21.7.3", "v22.12.0", "v23.11.0"] {
            assert!(!admitted(version), "{version}");
        }
    }
}
