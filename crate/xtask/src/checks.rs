//! Everything that must hold before a change lands.

use std::{env, ffi::OsStr, path::PathBuf, process::Command};

use anyhow::{Context, Result, ensure};

use crate::{
    apt,
    build::{COMMAND, PARTS, SITE, build},
    node::{self, tool},
    process::{command, output, run, say},
    quality::Quality,
    steps::{Step, run_stages},
};

const BROWSERS: [&str; 4] =
    ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
/// Chromium without its windows, in which the browser tests take about half the processor time.
const HEADLESS_SHELL: &str = "chromium-headless-shell";

pub fn all() -> Result<()> {
    node::check_version()?;
    rust_component("fmt", "rustfmt")?;
    rust_component("clippy", "clippy")?;
    let chromium = test_browser()?;
    figure_readers()?;

    let test = |line| with_variable(tool(line), "CHROMIUM", &chromium);
    let on_quick = |line| with_variable(test(line), "TEST_BUILD", Quality::Quick.output());
    // Most of these steps keep only one core busy, so the two lanes run side by side.
    let page = vec![
        Step::new("the optimised build", || build(Quality::Optimised, &PARTS)),
        Step::running("Prettier", tool("prettier --check .")),
        Step::running("ESLint", tool("eslint --max-warnings 0")),
        Step::running("the arrows between folders", tool("depcruise web")),
        Step::running("types", tool("svelte-check --fail-on-warnings")),
        Step::new("the quick build", || build(Quality::Quick, &[SITE, COMMAND])),
    ];
    let rust = vec![
        Step::running("rustfmt", command("cargo fmt --all --check")),
        Step::running(
            "clippy",
            command("cargo clippy --locked --workspace --all-targets -- --deny warnings"),
        ),
        Step::running(
            "Rust tests",
            command(
                "cargo test --locked --package graphfold --package graphfold-peers --package xtask",
            ),
        ),
        // A packed crate has no profiles. With the workspace's, it reuses compiled dependencies.
        Step::running(
            "the crate as it would be published",
            with_variable(
                command("cargo package --locked --allow-dirty --package graphfold"),
                "CARGO_PROFILE_DEV_DEBUG",
                "line-tables-only",
            ),
        ),
    ];
    // These have two workers each, and their time limits assume that nothing else runs.
    let tests = vec![
        Step::running("unit, command, package and promise tests", test("vitest run")),
        Step::running("browser tests", test("playwright test")),
        // Between them, these calls load every module.
        Step::running(
            "the quick build's modules",
            on_quick("vitest run promises/command --testNamePattern lists.zip|compact"),
        ),
        Step::running("the quick build's page", on_quick("playwright test promises/downloads")),
    ];
    run_stages(vec![vec![page, rust], vec![tests]], "all checks passed")
}

/// Only what holds the promises. An update first lists whatever is new.
pub fn promises(is_update: bool) -> Result<()> {
    build(Quality::Optimised, &[SITE, COMMAND])?;
    let (chromium, update) = (test_browser()?, if is_update { "true" } else { "" });
    let test = |line| {
        with_variable(with_variable(tool(line), "UPDATE_PROMISES", update), "CHROMIUM", &chromium)
    };
    let steps = vec![
        Step::running("the crate, the package and the command", test("vitest run tests/promises")),
        Step::running("the page's addresses and downloads", test("playwright test tests/promises")),
    ];
    run_stages(vec![vec![steps]], "the promises hold")
}

/// The page's main flows in the Firefox named by `FIREFOX`, or one on PATH, or Debian's.
pub fn firefox() -> Result<()> {
    let find = || ["firefox", "firefox-esr"].iter().find_map(|name| which::which(name).ok());
    let firefox = if let Some(path) = env::var_os("FIREFOX") {
        which::which(path).context("FIREFOX names no program")?
    } else {
        if find().is_none() && apt::is_available() {
            apt::install(&["firefox-esr", "fonts-dejavu-core"])?;
        }
        find().context("no Firefox on PATH. Install one, or set FIREFOX to its path")?
    };
    build(Quality::Optimised, &PARTS)?;
    node::install_in("tests/firefox")?;
    run(tool("vitest run --config tests/firefox/vitest.config.ts").env("FIREFOX", firefox))
}

fn with_variable(mut command: Command, name: &str, value: impl AsRef<OsStr>) -> Command {
    command.env(name, value);
    command
}

/// The headless shell if it can be had, unless `CHROMIUM` names a browser.
fn test_browser() -> Result<PathBuf> {
    if env::var_os("CHROMIUM").is_some() {
        return chromium();
    }
    if which::which(HEADLESS_SHELL).is_err()
        && apt::is_available()
        && apt::install(&[HEADLESS_SHELL, "fonts-dejavu-core"]).is_err()
    {
        say(&format!("cannot install {HEADLESS_SHELL}, so the browser tests will be slower"));
    }
    which::which(HEADLESS_SHELL).or_else(|_| chromium())
}

/// The browser named by `CHROMIUM`, or one on PATH, or Debian's.
pub fn chromium() -> Result<PathBuf> {
    if let Some(path) = env::var_os("CHROMIUM") {
        return which::which(path).context("CHROMIUM names no program");
    }
    let find = || BROWSERS.iter().find_map(|name| which::which(name).ok());
    if find().is_none() && apt::is_available() {
        apt::install(&["chromium", "fonts-dejavu-core"])?;
    }
    find().context("no Chromium or Chrome on PATH. Install one, or set CHROMIUM to its path")
}

/// The programs that exported figures are rendered in, beside the browser.
fn figure_readers() -> Result<()> {
    for (program, package) in [("rsvg-convert", "librsvg2-bin"), ("pdftoppm", "poppler-utils")] {
        if which::which(program).is_err() && apt::is_available() {
            apt::install(&[package])?;
        }
        which::which(program)
            .with_context(|| format!("{program} is needed; it is in {package}"))?;
    }
    Ok(())
}

fn rust_component(subcommand: &str, component: &str) -> Result<()> {
    let works = || output(command("cargo").args([subcommand, "--version"])).is_some();
    if !works() {
        say(&format!("adding {component}"));
        let added = run(command("rustup component add").arg(component)).is_ok();
        ensure!(added && works(), "{component} is needed, and rustup cannot add it");
    }
    Ok(())
}
