//! npm's `package-lock.json` and `npm-shrinkwrap.json`, in versions 1 to 3. Both list folders, and
//! a dependency is the package that Node would find from its dependent's folder.

use std::collections::{BTreeSet, HashMap};

use super::{Package, add_packages, notice};
use crate::{
    formats::{
        Job, ReadError,
        structured::{
            json_values::{self, Object, Value},
            located,
        },
    },
    wording::quoted,
};

const VERSION: &str = "lockfileVersion";
const MODULES: &str = "node_modules/";

/// A text that is cut short or broken fits too, so that its fault is told as a lock file's.
pub fn fits(text: &str) -> bool {
    let has_version = |value: Value| {
        // With a list or an object, the key would be a node with its neighbours.
        let is_plain = |value: &Value| !value.source().starts_with(['[', '{']);
        value.members().0.iter().any(|(key, value)| key == VERSION && is_plain(value))
    };
    memchr::memmem::find(text.as_bytes(), b"\"lockfileVersion\"").is_some()
        && json_values::parse(text).map_or(true, has_version)
}

pub fn read(job: &mut Job) -> Result<(), ReadError> {
    let mut tree = Tree { text: job.text, ..Tree::default() };
    let whole = json_values::parse(job.text)?;
    let document = whole.members();
    let expected = "a “lockfileVersion” of 1, 2 or 3";
    let version = document.get(&[VERSION]).ok_or_else(|| tree.refusal(whole, expected, "none"))?;
    let is_nested = match version.text().as_deref() {
        Some("1") => true,
        Some("2" | "3") => false,
        _ => return Err(tree.misfit(version, expected)),
    };
    if is_nested {
        tree.read_nested(&document)?;
    } else {
        let packages = document.get(&["packages"]);
        let packages = packages.ok_or_else(|| tree.refusal(version, "“packages”", "none"))?;
        tree.read_flat(packages, document.text(&["name"]))?;
    }
    let notices = &mut job.graph.notices;
    let mut packages = tree.resolve(notices);
    if is_nested {
        tree.guess_direct_dependencies(&mut packages, notices);
    }
    add_packages(&packages, &mut job.graph)
}

struct Folder {
    /// From the project's own folder, which is the empty path.
    path: String,
    name: String,
    version: Option<String>,
    /// Each by name, and whether it may be absent.
    wanted: Vec<(String, bool)>,
}

#[derive(Default)]
struct Tree<'a> {
    text: &'a str,
    folders: Vec<Folder>,
    /// The path of each link, and of the folder that it stands for.
    links: Vec<(String, String)>,
    workspaces: Vec<String>,
}

impl<'a> Tree<'a> {
    fn refusal(&self, value: Value, expected: &str, found: &str) -> ReadError {
        located(ReadError::new(expected, found), self.text, value.start_in(self.text))
    }

    fn misfit(&self, value: Value, expected: &str) -> ReadError {
        self.refusal(value, expected, &quoted(value.source()))
    }

    fn object(&self, value: Value<'a>, key: &str) -> Result<Object<'a>, ReadError> {
        let refusal = || self.misfit(value, &format!("an object for {}", quoted(key)));
        value.is_object().then(|| value.members()).ok_or_else(refusal)
    }

    /// Empty if `fields` has no such key.
    fn object_in(&self, fields: &Object<'a>, key: &str) -> Result<Object<'a>, ReadError> {
        fields.get(&[key]).map_or(Ok(Object::default()), |value| self.object(value, key))
    }

    /// Versions 2 and 3 list each folder under its path.
    fn read_flat(&mut self, packages: Value<'a>, project: Option<String>) -> Result<(), ReadError> {
        for (path, entry) in self.object(packages, "packages")?.0 {
            let fields = self.object(entry, &path)?;
            if fields.flag("link") == Some(true) {
                // A link to the project itself has the empty path, which npm may leave out.
                self.links.push((path, fields.text(&["resolved"]).unwrap_or_default()));
                continue;
            }
            if let Some(patterns) = fields.get(&["workspaces"]).filter(|_| path.is_empty()) {
                let patterns = patterns.members().get(&["packages"]).unwrap_or(patterns).items();
                self.workspaces = patterns.into_iter().flatten().filter_map(Value::text).collect();
            }
            // An optional dependency overrides a plain one of the same name.
            let mut wanted = HashMap::new();
            for (key, is_optional) in [
                ("peerDependencies", true),
                ("devDependencies", false),
                ("dependencies", false),
                ("optionalDependencies", true),
            ] {
                if key != "devDependencies" || !path.contains(MODULES) {
                    let names = self.object_in(&fields, key)?.0;
                    wanted.extend(names.into_iter().map(|(name, _)| (name, is_optional)));
                }
            }
            let name = fields.text(&["name"]).or(project.clone().filter(|_| path.is_empty()));
            let name = name.unwrap_or_else(|| name_of_folder(&path).to_owned());
            let (version, wanted) = (fields.text(&["version"]), wanted.into_iter().collect());
            self.folders.push(Folder { path, name, version, wanted });
        }
        Ok(())
    }

    /// Version 1 nests its entries as the folders are nested.
    fn read_nested(&mut self, document: &Object<'a>) -> Result<(), ReadError> {
        let name = document.text(&["name"]).unwrap_or_else(|| name_of_folder("").to_owned());
        let version = document.text(&["version"]);
        self.folders.push(Folder { path: String::new(), name, version, wanted: Vec::new() });
        let mut waiting = vec![(String::new(), self.object_in(document, "dependencies")?)];
        while let Some((parent, entries)) = waiting.pop() {
            for (name, entry) in entries.0 {
                let (path, fields) = (installed_in(&parent, &name), self.object(entry, &name)?);
                let version = fields.text(&["version"]);
                let alias =
                    version.as_ref().and_then(|it| it.strip_prefix("npm:")?.rsplit_once('@'));
                let (name, version) = match alias {
                    Some((name, version)) => (name.to_owned(), Some(version.to_owned())),
                    None => (name, version),
                };
                let required = self.object_in(&fields, "requires")?.0;
                let wanted = required.into_iter().map(|(name, _)| (name, false)).collect();
                waiting.push((path.clone(), self.object_in(&fields, "dependencies")?));
                self.folders.push(Folder { path, name, version, wanted });
            }
        }
        Ok(())
    }

    fn resolve(&self, notices: &mut Vec<String>) -> Vec<Package> {
        let mut places: HashMap<&str, usize> =
            self.folders.iter().enumerate().map(|(at, folder)| (&*folder.path, at)).collect();
        let [mut broken, mut missing, mut absent, mut unversioned] = [const { BTreeSet::new() }; 4];
        let mut members = Vec::new();
        for (path, target) in &self.links {
            if let Some(&at) = places.get(&**target) {
                places.insert(path, at);
                members.extend(self.is_workspace(target).then_some(at));
            } else {
                broken.insert(path.clone());
            }
        }
        let package = |Folder { path, name, version, wanted }: &Folder| {
            let mut dependencies = if path.is_empty() { members.clone() } else { Vec::new() };
            for (name, is_optional) in wanted {
                match ancestors(path).find_map(|above| places.get(&*installed_in(above, name))) {
                    Some(&at) => dependencies.push(at),
                    None if *is_optional => absent.extend([name.clone()]),
                    None => missing.extend([name.clone()]),
                }
            }
            unversioned.extend(version.is_none().then(|| name.clone()));
            let id = version.as_ref().map_or(name.clone(), |version| format!("{name}@{version}"));
            Package { id, dependencies }
        };
        let packages = self.folders.iter().map(package).collect();
        let said = [
            notice(&broken, "link", |links| format!("Left out {links} to no listed folder")),
            notice(&missing, "required package", |some| {
                format!("Left out {some} that the file does not list")
            }),
            notice(&absent, "optional or peer package", |some| {
                format!("Left out {some} that npm did not install")
            }),
            notice(&unversioned, "package", |some| format!("Found no version for {some}")),
        ];
        notices.extend(said.into_iter().flatten());
        packages
    }

    /// npm links only the folders that match, so a pattern's fixed start is enough to tell them.
    fn is_workspace(&self, path: &str) -> bool {
        let is_inside = !path.is_empty() && !path.contains(MODULES);
        let matches = |pattern: &String| {
            let pattern = pattern.trim_start_matches("./").trim_end_matches('/');
            let fixed = pattern.split_once(['*', '?', '{', '[']);
            fixed.map_or(path == pattern, |(start, _)| path.starts_with(start))
        };
        is_inside && self.workspaces.iter().any(matches)
    }

    /// Version 1 does not say which packages the project itself asked for.
    fn guess_direct_dependencies(&self, packages: &mut [Package], notices: &mut Vec<String>) {
        let required: BTreeSet<usize> =
            packages.iter().flat_map(|package| package.dependencies.iter().copied()).collect();
        let is_on_top = |at: usize| self.folders[at].path.rfind(MODULES) == Some(0);
        packages[0].dependencies =
            (1..packages.len()).filter(|at| is_on_top(*at) && !required.contains(at)).collect();
        if packages.len() > 1 {
            notices.push(
                "Version 1 does not list the project’s own dependencies, so took the packages \
                 that no other requires."
                    .to_owned(),
            );
        }
    }
}

fn installed_in(folder: &str, name: &str) -> String {
    let slash = if folder.is_empty() { "" } else { "/" };
    format!("{folder}{slash}{MODULES}{name}")
}

/// A folder and those above it. The project's own is not above one that lies outside it.
fn ancestors(path: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(path), |path| {
        let is_top = path.is_empty() || path.ends_with("..");
        (!is_top).then(|| path.rsplit_once('/').map_or("", |(above, _)| above))
    })
}

/// The last part of a path, with any `@scope` before it.
fn name_of_folder(path: &str) -> &str {
    let mut starts = path.rmatch_indices('/').map(|(at, _)| &path[at + 1..]).chain([path]);
    let name = starts.next().filter(|name| !name.is_empty()).unwrap_or("project");
    starts.next().filter(|scoped| scoped.starts_with('@')).unwrap_or(name)
}
