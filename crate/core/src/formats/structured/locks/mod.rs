//! Lock files: a node for each version of a package, and an edge to each of its dependencies.

pub(in crate::formats) mod cargo;
pub(in crate::formats) mod npm;

use std::collections::{BTreeSet, HashMap};

use crate::{
    formats::{ReadError, builder::GraphBuilder},
    graph::Node,
    wording::{counted, quoted},
};

/// One entry of a lock file. Several may have the same id.
struct Package {
    id: String,
    /// By their places in the list of entries.
    dependencies: Vec<usize>,
}

fn add_packages(packages: &[Package], graph: &mut GraphBuilder) -> Result<(), ReadError> {
    let nodes = packages.iter().map(|package| graph.declare(&package.id));
    let nodes: Vec<Node> = nodes.collect::<Result<_, _>>()?;
    graph.expects_repeats = true;
    let (mut first_copies, mut unlike) = (HashMap::new(), BTreeSet::new());
    for (package, &from) in packages.iter().zip(&nodes) {
        let targets: BTreeSet<Node> = package.dependencies.iter().map(|&at| nodes[at]).collect();
        targets.iter().try_for_each(|&to| graph.edge(from, to, true))?;
        if *first_copies.entry(from).or_insert_with(|| targets.clone()) != targets {
            unlike.insert(package.id.clone());
        }
    }
    graph.notices.extend(notice(&unlike, "package", |packages| {
        format!("Merged the copies of {packages}, though their dependencies differ")
    }));
    Ok(())
}

/// A sentence on how many `names` there are, with the first few; nothing if there are none.
fn notice(names: &BTreeSet<String>, noun: &str, say: fn(String) -> String) -> Option<String> {
    const MOST_NAMED: usize = 3;
    let named: Vec<_> = names.iter().take(MOST_NAMED).map(|name| quoted(name)).collect();
    let more = if names.len() > MOST_NAMED { " and more" } else { "" };
    (!names.is_empty())
        .then(|| format!("{}: {}{more}.", say(counted(names.len(), noun)), named.join(", ")))
}
