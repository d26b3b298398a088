//! From Rust to the WebAssembly modules and their bindings.

use std::{
    env::{self, consts::EXE_SUFFIX},
    fs,
    path::Path,
    process::Command,
};

use anyhow::Result;

use crate::{
    node,
    process::{command, run},
    progress::Progress,
    quality::Quality,
    stamp::Stamp,
    toolchain::Toolchain,
};

/// Each module's feature in `crate/wasm`, and the name of its files.
const FEATURES: [(&str, &str); 7] = [
    ("engine", "graphfold"),
    ("compact", "compact"),
    ("connectivity", "connectivity"),
    ("formats", "formats"),
    ("store", "store"),
    ("sheets", "sheets"),
    ("bench", "bench"),
];
/// With it, all modules but `sheets` link one compilation of the library, and the linker drops what
/// each leaves unused. `sheets` changes what the readers do, so it cannot be shared.
const SHARED_FEATURE: &str = "graphfold/bench";
const RUST_SOURCES: [&str; 7] = [
    "Cargo.toml",
    "Cargo.lock",
    "crate/core/Cargo.toml",
    "crate/core/src",
    "crate/wasm",
    "crate/xtask/src/modules.rs",
    "crate/xtask/src/toolchain.rs",
];
const GENERATOR_SOURCES: [&str; 2] = ["Cargo.lock", "crate/xtask/bindgen"];
/// Cargo gives every module the same file name, so each is copied here.
const COMPILED: &str = "target/modules";

pub struct Module {
    quality: Quality,
    label: &'static str,
    features: Vec<&'static str>,
    /// The page imports it by each of these names.
    names: Vec<&'static str>,
}

impl Module {
    pub fn all(quality: Quality) -> Vec<Self> {
        let module = |label, parts: &[_]| {
            let (features, names) = parts.iter().copied().unzip();
            Self { quality, label, features, names }
        };
        match quality {
            Quality::Optimised => FEATURES.map(|part| module(part.0, &[part])).into(),
            Quality::Quick => vec![module("combined", &FEATURES)],
        }
    }

    /// `GRAPHFOLD_MODULES=engine` leaves the others as they are, for quick rounds of work.
    pub fn is_wanted(&self) -> bool {
        let is_named = |only: String| self.features.iter().any(|feature| only.contains(feature));
        env::var("GRAPHFOLD_MODULES").map_or(true, is_named) || !Path::new(&self.bound()).exists()
    }

    pub fn is_current(&self) -> Result<bool> {
        Ok(self.compile_stamp()?.is_current() && self.bind_stamp()?.is_current())
    }

    pub fn compile(
        &self,
        toolchain: impl FnOnce() -> Toolchain,
        progress: &Progress,
    ) -> Result<()> {
        progress.step(
            &format!("compiling the {} module", self.label),
            self.compile_stamp()?,
            || {
                let mut features = self.features.clone();
                features.extend((!features.contains(&"sheets")).then_some(SHARED_FEATURE));
                let built = toolchain().compile(self.quality.profile(), &features.join(","))?;
                fs::create_dir_all(COMPILED)?;
                fs::copy(built, self.compiled())?;
                Ok(())
            },
        )
    }

    /// Optimising is slow, so it is skipped when an edit left the compiled module the same.
    pub fn bind(&self, progress: &Progress) -> Result<()> {
        progress.step(&format!("finishing the {} module", self.label), self.bind_stamp()?, || {
            let (folder, first) = (self.quality.bindings(), self.names[0]);
            run(Command::new(generator()).args([&self.compiled(), folder, first]))?;
            if self.quality == Quality::Optimised {
                // An engine optimises a function for its next call, so a loop that is inlined
                // into a function that runs once would stay slow.
                run(node::tool("wasm-opt -O2 --one-caller-inline-max-function-size 30").args([
                    &self.bound(),
                    "-o",
                    &self.bound(),
                ]))?;
            }
            // Copies, so that each name has an instance and a memory of its own.
            for name in &self.names[1..] {
                for end in [".js", "_bg.wasm"] {
                    fs::copy(format!("{folder}/{first}{end}"), format!("{folder}/{name}{end}"))?;
                }
            }
            Ok(())
        })
    }

    fn compiled(&self) -> String {
        format!("{COMPILED}/{}.wasm", self.label)
    }

    fn bound(&self) -> String {
        format!("{}/{}_bg.wasm", self.quality.bindings(), self.names[0])
    }

    fn compile_stamp(&self) -> Result<Stamp> {
        Stamp::new(&format!("compile-{}", self.label), &RUST_SOURCES, &[&self.compiled()])
    }

    fn bind_stamp(&self) -> Result<Stamp> {
        let inputs = [&self.compiled(), "crate/xtask/bindgen", "crate/xtask/src/modules.rs"];
        Stamp::new(&format!("bind-{}", self.label), &inputs, &[&self.bound()])
    }
}

fn generator() -> String {
    format!("target/tool/xtask-bindgen{EXE_SUFFIX}")
}

pub fn build_generator(progress: &Progress) -> Result<()> {
    let stamp = Stamp::new("generator", &GENERATOR_SOURCES, &[&generator()])?;
    progress.step("compiling the generator of bindings", stamp, || {
        run(command("cargo build --quiet --locked --profile tool --target-dir target")
            .args(["--package", "xtask-bindgen"]))
    })
}
