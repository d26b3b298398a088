use graphfold::formats::{Format, ReadOptions, read};

use crate::support::{spelled, try_read};

const CARGO: &str = r#"# A comment.
version = 4

[[package]]
name = "app"
version = "0.1.0"
dependencies = [
 "lex 2.0.1",
 "old",
]

[[package]]
name = "lex"
version = "1.0.0"

[[package]]
name = "lex"
version = "2.0.1"

[[package]]
name = "old"
version = "0.3.0"
dependencies = ["lex 1.0.0 (registry+https://example.org/index)"]

[[patch.unused]]
name = "spare"
version = "1.0.0"
"#;

fn assert_reads(text: &str, format: Format, edges: &str, notices: &[&str]) {
    let reading = try_read(text).unwrap();
    assert_eq!((reading.format, &*spelled(&reading.graph)), (format, edges));
    assert_eq!(reading.notices, notices);
}

fn assert_refuses(text: &str, message: &str) {
    let error = try_read(text).unwrap_err().to_string();
    assert!(error.starts_with(message), "{error}");
}

fn npm(packages: &str) -> String {
    format!("{{\"name\": \"app\", \"lockfileVersion\": 3, \"packages\": {{\n{packages}}}}}")
}

#[test]
fn two_versions_of_a_crate_are_two_nodes() {
    let edges = "app@0.1.0>lex@2.0.1 app@0.1.0>old@0.3.0 old@0.3.0>lex@1.0.0";
    assert_reads(CARGO, Format::CargoLock, edges, &[]);
    assert_reads(&CARGO.replace('\n', "\r\n"), Format::CargoLock, edges, &[]);
    let first = CARGO.replacen("version = 4\n\n[[package]]", "[root]", 1);
    assert_reads(&first, Format::CargoLock, edges, &[]);
    assert_eq!(try_read(CARGO).unwrap().graph.node_count(), 4);
}

#[test]
fn one_version_from_two_sources_is_one_node() {
    let fork = "[[package]]\nname = 'lex'\nversion = '1.0.0'\nsource = 'git+https://example.org/a'";
    let reading = try_read(format!("{CARGO}{fork}")).unwrap();
    assert_eq!(reading.graph.node_count(), 4);
    let notice = "Ignored the sources of 1 package listed more than once: “lex@1.0.0”.";
    assert_eq!(reading.notices, [notice]);
}

#[test]
fn a_bad_cargo_lock_is_refused_with_its_line() {
    for (good, bad, message) in [
        ("\"old\",", "\"gone\",", "line 9: expected a dependency with a [[package]] table"),
        ("\"lex 2.0.1\"", "\"lex\"", "line 8: expected a dependency with its version"),
        ("\"old\",", "7,", "line 9: expected a dependency in quotes, found “7”"),
        ("version = \"0.3.0\"", "", "line 20: expected the package’s version in quotes"),
        ("version = \"0.3.0\"", "<<<<<<< HEAD", "line 22: expected valid TOML"),
        (
            "version = 4",
            "version = 1\nrequires-python = '3'",
            "expected a graph file, found a lock",
        ),
    ] {
        assert_refuses(&CARGO.replace(good, bad), message);
    }
    let deep = format!("{CARGO}deep = {}", "[".repeat(100_000));
    assert_refuses(&deep, "line 28: expected valid TOML");
}

#[test]
fn npm_takes_the_nearest_folder_above() {
    let text = npm(r#"
        "": {"version": "1", "dependencies": {"@s/a": "*", "b": "*"}, "devDependencies": {"x": "*"}},
        "node_modules/@s/a": {"version": "1", "dependencies": {"b": "*", "c": "*"}},
        "node_modules/@s/a/node_modules/b": {"version": "2", "devDependencies": {"x": "*"}},
        "node_modules/@s/a/node_modules/c": {"version": "1", "peerDependencies": {"b": "*"}},
        "node_modules/b": {"version": "1"},
        "node_modules/x": {"name": "real", "version": "5"}"#);
    let edges = "app@1>@s/a@1 app@1>b@1 app@1>real@5 @s/a@1>b@2 @s/a@1>c@1 c@1>b@2";
    assert_reads(&text, Format::PackageLock, edges, &[]);
    assert_reads(&text.replace(": 3", ": 2"), Format::PackageLock, edges, &[]);
}

#[test]
fn npm_follows_links_and_workspaces() {
    let text = npm(r#"
        "": {"version": "1", "workspaces": ["./parts/*"]},
        "../out": {"version": "3", "dependencies": {"b": "*"}},
        "node_modules/b": {"version": "1"},
        "node_modules/out": {"link": true, "resolved": "../out"},
        "node_modules/ui": {"link": true, "resolved": "parts/ui"},
        "node_modules/lost": {"link": true, "resolved": "parts/lost"},
        "parts/ui": {"dependencies": {"b": "*", "out": "file:../../../out"}}"#);
    let notices = [
        "Left out 1 link to no listed folder: “node_modules/lost”.",
        "Left out 1 required package that the file does not list: “b”.",
        "Found no version for 1 package: “ui”.",
    ];
    assert_reads(&text, Format::PackageLock, "app@1>ui ui>out@3 ui>b@1", &notices);
}

#[test]
fn npm_tells_of_absent_packages_and_unlike_copies() {
    let text = npm(r#"
        "": {"version": "1", "optionalDependencies": {"mac": "*"}, "peerDependencies": {"p": "*"}},
        "node_modules/a": {"version": "1", "dependencies": {"b": "*"}},
        "node_modules/b": {"version": "1"},
        "node_modules/b/node_modules/a": {"version": "1", "dependencies": {"b": "*"}},
        "node_modules/b/node_modules/b": {"version": "2"}"#);
    let notices = [
        "Left out 2 optional or peer packages that npm did not install: “mac”, “p”.",
        "Merged the copies of 1 package, though their dependencies differ: “a@1”.",
    ];
    assert_reads(&text, Format::PackageLock, "a@1>b@1 a@1>b@2", &notices);
}

#[test]
fn npm_version_1_nests_its_entries() {
    let text = r#"{"name": "app", "version": "1", "lockfileVersion": 1, "dependencies": {
        "a": {"version": "1", "requires": {"b": "*", "x": "*"}, "dependencies": {"b": {"version": "2"}}},
        "b": {"version": "1"},
        "x": {"version": "npm:@s/real@5"}}}"#;
    let notice = "Version 1 does not list the project’s own dependencies, so took the packages \
                  that no other requires.";
    let edges = "app@1>a@1 app@1>b@1 a@1>@s/real@5 a@1>b@2";
    assert_reads(text, Format::PackageLock, edges, &[notice]);
}

#[test]
fn a_bad_package_lock_is_refused_with_its_line() {
    assert_refuses(&npm("\"node_modules/a\": 7"), "line 2: expected an object for “node_mod");
    assert_refuses(&npm("\"\": {\n\"dependencies\": []}"), "line 3: expected an object for “dep");
    assert_refuses(&npm("\"\": {},\n<<<<<<< HEAD"), "line 3: expected valid JSON");
    assert_refuses(&npm("").replace('3', "9"), "line 1: expected a “lockfileVersion” of 1, 2 or 3");
    assert_refuses("{\"lockfileVersion\": 3}", "line 1: expected “packages”");
}

#[test]
fn other_texts_are_no_lock_files() {
    let graph = r#"{"nodes": [{"id": "a", "lockfileVersion": 3}], "links": []}"#;
    assert_eq!(try_read(graph).unwrap().format, Format::Json);
    for (format, text) in [(Format::PackageLock, graph), (Format::CargoLock, "version = 4")] {
        let mut options = ReadOptions::default();
        options.format = Some(format);
        assert_eq!(read(text.as_bytes(), options, &mut |_| {}).unwrap_err().line, Some(1));
    }
}
