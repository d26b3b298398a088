//! `Cargo.lock`, in versions 1 to 4.

use std::collections::{BTreeSet, HashMap};

use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use super::{Package, add_packages, notice};
use crate::{
    formats::{Job, ReadError, structured::located},
    wording::quoted,
};

type Value<'a> = Spanned<DeValue<'a>>;

/// `content` is the start of a text past its comments.
pub fn fits(content: &str) -> bool {
    let lines = content.lines().map(str::trim);
    let mut lines = lines.filter(|line| !line.is_empty() && !line.starts_with('#'));
    let sets = |line: &str, key| line.split_once('=').is_some_and(|(left, _)| left.trim() == key);
    match lines.find(|line| !sets(line, "version")) {
        Some("[[package]]") => true,
        Some("[root]") => lines.next().is_some_and(|line| sets(line, "name")),
        _ => false,
    }
}

struct Entry<'a> {
    name: &'a str,
    version: &'a str,
    dependencies: &'a [Value<'a>],
}

pub fn read(job: &mut Job) -> Result<(), ReadError> {
    let text = job.text;
    let document = DeTable::parse(text).map_err(|error| {
        let fault = ReadError::new("valid TOML", format!("a fault ({})", error.message()));
        located(fault, text, error.span().map_or(0, |span| span.start))
    })?;
    let (document, file) = (document.get_ref(), LockFile(text));
    let tables = file.list(document.get("package"), "[[package]] tables")?;
    let entries = document.get("root").into_iter().chain(tables).map(|table| file.entry(table));
    let entries: Vec<Entry> = entries.collect::<Result<_, _>>()?;
    if entries.is_empty() {
        return Err(ReadError::new("a [[package]] table", "none").at(1));
    }

    let mut by_name: HashMap<&str, Vec<usize>> = HashMap::new();
    let (mut ids, mut repeated) = (BTreeSet::new(), BTreeSet::new());
    for (at, entry) in entries.iter().enumerate() {
        by_name.entry(entry.name).or_default().push(at);
        repeated.extend(ids.replace(entry.id()));
    }
    job.graph.notices.extend(notice(&repeated, "package", |packages| {
        format!("Ignored the sources of {packages} listed more than once")
    }));
    let package = |entry: &Entry| {
        let found = entry.dependencies.iter().map(|item| file.resolve(item, &entries, &by_name));
        Ok(Package { id: entry.id(), dependencies: found.collect::<Result<_, _>>()? })
    };
    let packages: Vec<_> = entries.iter().map(package).collect::<Result<_, ReadError>>()?;
    add_packages(&packages, &mut job.graph)
}

impl Entry<'_> {
    fn id(&self) -> String {
        format!("{}@{}", self.name, self.version)
    }
}

/// The text, in which each error finds its line.
#[derive(Clone, Copy)]
struct LockFile<'t>(&'t str);

impl LockFile<'_> {
    fn refusal(self, value: &Value, expected: &str, found: &str) -> ReadError {
        located(ReadError::new(expected, found), self.0, value.span().start)
    }

    fn misfit(self, value: &Value, expected: &str) -> ReadError {
        self.refusal(value, expected, &quoted(self.0.get(value.span()).unwrap_or_default()))
    }

    fn list<'a>(
        self,
        value: Option<&'a Value<'a>>,
        expected: &str,
    ) -> Result<&'a [Value<'a>], ReadError> {
        let Some(value) = value else { return Ok(&[]) };
        let items = value.get_ref().as_array().ok_or_else(|| self.misfit(value, expected))?;
        Ok(items)
    }

    fn entry<'a>(self, table: &'a Value<'a>) -> Result<Entry<'a>, ReadError> {
        let field = |key: &str| table.get_ref().get(key);
        let word = |key| {
            let expected = format!("the package’s {key} in quotes");
            let value = field(key).ok_or_else(|| self.refusal(table, &expected, "none"))?;
            let word = value.get_ref().as_str().filter(|word| !word.is_empty());
            word.ok_or_else(|| self.misfit(value, &expected))
        };
        Ok(Entry {
            name: word("name")?,
            version: word("version")?,
            dependencies: self.list(field("dependencies"), "a list of dependencies")?,
        })
    }

    /// A dependency is `name`, `name version` or `name version (source)`: as much as tells it apart.
    fn resolve(
        self,
        item: &Value,
        entries: &[Entry],
        by_name: &HashMap<&str, Vec<usize>>,
    ) -> Result<usize, ReadError> {
        let wanted = item.get_ref().as_str();
        let mut words =
            wanted.ok_or_else(|| self.misfit(item, "a dependency in quotes"))?.split_whitespace();
        let (name, version) = (words.next().unwrap_or_default(), words.next());
        let named = by_name.get(name).into_iter().flatten().copied();
        let fitting: Vec<_> =
            named.filter(|&at| version.is_none_or(|it| it == entries[at].version)).collect();
        let shown = quoted(wanted.unwrap_or_default());
        let Some(&first) = fitting.first() else {
            let found = format!("{shown}, which has none");
            return Err(self.refusal(item, "a dependency with a [[package]] table", &found));
        };
        if fitting.iter().any(|&at| entries[at].version != entries[first].version) {
            let found = format!("only {shown}, which has several");
            return Err(self.refusal(item, "a dependency with its version", &found));
        }
        // Entries that differ only in their source become one node, so any of them will do.
        Ok(first)
    }
}
