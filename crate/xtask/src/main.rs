//! `cargo xtask`: each task installs what it needs and skips what is up to date.

mod apt;
mod build;
mod checks;
mod modules;
mod node;
mod process;
mod progress;
mod quality;
mod rust_docs;
mod stamp;
mod steps;
mod toolchain;

use std::{env, path::Path, process::ExitCode};

use anyhow::{Context, Result};

use build::{COMMAND, PARTS, Part, SITE};
use modules::Module;
use process::{command, run, say};
use progress::Progress;
use quality::Quality;

const USAGE: &str = "\
usage: cargo xtask TASK

  serve [--port N] [--no-open]  build, then serve the page
  build [PART…] [--quick]       build site, command and single-file into dist/, or only those
                                named; with --quick, less optimised and into target/quick/
  test                          run the formatters, linters, type checker and all tests
  promises [--update]           run only the checks on what is released; or also list what is new
  firefox                       build, then try the page's main flows in Firefox
  bench [NAME…] [FILE]          build, then run the benchmarks, on this graph if one is named
  packages                      only install the npm packages
  rust-docs                     extract the sample web graph from the installed Rust docs";

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let task: &dyn Fn() -> Result<()> = match arguments.as_slice() {
        ["serve", options @ ..] => &move || serve(options),
        ["build", words @ ..] => &move || build(words),
        ["test"] => &checks::all,
        ["promises"] => &|| checks::promises(false),
        ["promises", "--update"] => &|| checks::promises(true),
        ["firefox"] => &checks::firefox,
        ["bench", words @ ..] => &move || bench(words),
        ["packages"] => &packages,
        ["rust-docs"] => &rust_docs::extract,
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    match enter_project().and_then(|()| task()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("xtask: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn enter_project() -> Result<()> {
    // Cargo sets this at run time too, which stays right if the checkout is moved.
    let manifest = env::var("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Ok(env::set_current_dir(Path::new(&manifest).join("../.."))?)
}

fn serve(options: &[&str]) -> Result<()> {
    let is_optimised = build::are_current(&Module::all(Quality::Optimised))?;
    let quality = if is_optimised { Quality::Optimised } else { Quality::Quick };
    build::build(quality, &[SITE, COMMAND])?;
    if !is_optimised {
        say(
            "this is the quick build. Before you benchmark, run `cargo xtask build` and serve again",
        );
    }
    run(command("node").arg(COMMAND.path(quality)).args(options))
}

fn build(words: &[&str]) -> Result<()> {
    let quality = if words.contains(&"--quick") { Quality::Quick } else { Quality::Optimised };
    let named = |name: &&str| {
        let part = PARTS.into_iter().find(|part| part.name == *name);
        part.with_context(|| format!("there is no part called {name}\n\n{USAGE}"))
    };
    let names = words.iter().filter(|word| **word != "--quick");
    let parts: Vec<Part> = names.map(named).collect::<Result<_>>()?;
    build::build(quality, if parts.is_empty() { &PARTS } else { &parts })
}

fn packages() -> Result<()> {
    node::check_version()?;
    node::install_packages(&Progress::new(1))
}

fn bench(words: &[&str]) -> Result<()> {
    build::build(Quality::Optimised, &[SITE, COMMAND])?;
    let chromium = checks::chromium()?;
    run(command("node dist/cli/bench.js").args(words).env("CHROMIUM", chromium))
}
