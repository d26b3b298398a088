//! Prints random graphs in every style, and reads them back.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::support::{seeded, spelled, try_read};

/// Every node has an edge, so that styles without a list of nodes can hold the graph.
#[derive(Clone, Debug)]
struct Printed {
    names: Vec<String>,
    edges: Vec<(usize, usize)>,
}

impl Printed {
    /// `template` with `$a` and `$b` for each edge's ends, and `$i` for its number.
    fn each_edge(&self, template: &str, between: &str) -> String {
        let filled = |(at, &(from, to)): (usize, &(usize, usize))| {
            template
                .replace("$a", &self.names[from])
                .replace("$b", &self.names[to])
                .replace("$i", &at.to_string())
        };
        self.edges.iter().enumerate().map(filled).collect::<Vec<_>>().join(between)
    }

    /// `template` with `$a` for each node and `$list` for its neighbours, each as `item`.
    fn each_node(&self, template: &str, item: &str, within: &str, between: &str) -> String {
        let filled = |(node, name): (usize, &String)| {
            let own = self.edges.iter().filter(|edge| edge.0 == node);
            let list: Vec<_> = own.map(|edge| item.replace("$b", &self.names[edge.1])).collect();
            template.replace("$a", name).replace("$list", &list.join(within))
        };
        self.names.iter().enumerate().map(filled).collect::<Vec<_>>().join(between)
    }

    fn matrix(&self, within: &str, between: &str) -> String {
        let nodes = 0..self.names.len();
        let bit = |from, to| if self.edges.contains(&(from, to)) { "1" } else { "0" };
        let row = |from| nodes.clone().map(|to| bit(from, to)).collect::<Vec<_>>().join(within);
        nodes.clone().map(row).collect::<Vec<_>>().join(between)
    }

    fn styles(&self) -> Vec<String> {
        let (edges, nodes) = (|a, b| self.each_edge(a, b), |a, b, c, d| self.each_node(a, b, c, d));
        let mut styles = vec![
            format!("edges = [{}]", edges("('$a', '$b')", ", ")),
            format!("String[][] edges = {{{}}};", edges("{\"$a\", \"$b\"}", ",\n  ")),
            format!("E = {{{}}}", edges("($a, $b)", ", ")),
            format!("graph = {{\n{}\n}}", nodes("  '$a': [$list]", "'$b'", ", ", ",\n")),
            format!("{{{}}}", nodes("'$a': {$list}", "'$b': 2.5", ", ", ", ")),
            format!("{{\"from\": [{}], \"to\": [{}]}}", edges("\"$a\"", ","), edges("\"$b\"", ",")),
            edges("{\"source\": \"$a\", \"target\": \"$b\"}", "\n"),
            edges("G.add_edge('$a', '$b')", "\n"),
            edges("($a, $b)", "\n"),
            edges("$a --> $b", "\n"),
            edges("$b <- $a", "\n"),
            edges("$a - $b", "\n"),
            edges("$a->$b", ", "),
            nodes("$a -> [$list]", "$b", ", ", "\n"),
            nodes("$a: $list", "$b(7)", ", ", "\n"),
            format!("Graph[{{{}}}]", edges("$a -> $b", ", ")),
            format!("flowchart LR\n{}", edges("  $a -->|yes| $b", "\n")),
            format!("| from | to |\n|:--|--:|\n{}", edges("| $a | $b |", "\n")),
            format!(" src | dst\n-----+-----\n{}\n(9 rows)", edges(" $a | $b", "\n")),
            format!("  source target\n{}", edges("$i  $a  $b", "\n")),
            format!("edge_id,u,v\n{}", edges("$i,$a,$b", "\n")),
            format!("Nach;Von\n{}", edges("$b;$a", "\n")),
            edges("$a，$b", "\n"),
            edges("$a pp $b", "\n"),
            format!("{}\n#\n{}", nodes("$a A label", "", "", "\n"), edges("$a $b", "\n")),
            format!(
                "nodedef>name VARCHAR\n{}\nedgedef>node1,node2,directed BOOLEAN\n{}",
                self.names.join("\n"),
                edges("$a,$b,true", "\n")
            ),
            format!(
                "dl n={} format=edgelist1\nlabels embedded\ndata:\n{}",
                self.names.len(),
                edges("$a $b", "\n")
            ),
        ];
        if self.names[0] == "0" {
            styles.extend([
                format!("{} {}\n{}", self.names.len(), self.edges.len(), edges("$a $b 5", "\n")),
                format!("source,target\n{}", edges("$a,$b.0", "\n")),
                format!("adj = [{}]", nodes("[$list]", "$b", ", ", ", ")),
                format!("[[{}]]", self.matrix(" ", "]\n [")),
                format!("A = [{}];", self.matrix(" ", "; ")),
                format!("\\begin{{pmatrix}}{}\\end{{pmatrix}}", self.matrix(" & ", " \\\\\n")),
                self.matrix("", "\n"),
            ]);
        }
        styles
    }
}

fn printed() -> impl Strategy<Value = Printed> {
    let words =
        prop::collection::btree_set("[A-Zé][qxz][a-z0-9]{0,5}", 4..9).prop_map(Vec::from_iter);
    let numbers = prop_oneof![4..9_u32, 90..100_u32]
        .prop_map(|count| (0..count).map(|at: u32| at.to_string()).collect());
    (
        prop_oneof![words, numbers],
        prop::collection::vec((0..99_usize, 0..99_usize), 0..12),
        0..8_usize,
    )
        .prop_map(|(names, more, degree): (Vec<String>, _, _)| {
            let count = names.len();
            // A large graph passes the sample that the readers compete on.
            let steps = 1..=if count > 9 { 1 + degree } else { 1 };
            let ring = (0..count)
                .flat_map(|from| steps.clone().map(move |step| (from, (from + step) % count)));
            let edges: BTreeSet<_> =
                ring.chain(more.into_iter().map(|(from, to)| (from % count, to % count))).collect();
            Printed { names, edges: edges.into_iter().collect() }
        })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_graph_reads_back_from_every_style(graph in printed()) {
        let expected: BTreeSet<_> = graph.edges.iter().map(|&(from, to)| (&*graph.names[from], &*graph.names[to])).collect();
        for text in graph.styles() {
            let read = try_read(&text).unwrap_or_else(|error| panic!("{error}\n{text}")).graph;
            let arcs = read.adjacency().arcs().map(|(from, to)| (read.names().get(from), read.names().get(to)));
            prop_assert!(BTreeSet::from_iter(arcs) == expected && read.node_count() == graph.names.len(), "{}\n{}", text, spelled(&read));
        }
    }
}
