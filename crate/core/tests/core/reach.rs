use std::collections::BTreeSet;

use graphfold::{
    generate::{Family, Recipe},
    graph::Adjacency,
    reach::{Facts, Index, Join, Method, ReachEvent, Scratch, Settings, strong_components},
    trace::{Recorder, Silent},
};
use proptest::{prelude::*, sample};

use crate::support::seeded;

const CONTRACTING: [Method; 5] =
    [Method::Supernodes, Method::Chains, Method::Topological, Method::Intervals, Method::Labels];
const JOINS: [Join; 3] = [Join::Naive, Join::SemiNaive, Join::Logarithmic];

fn lists(nodes: u32, arcs: impl IntoIterator<Item = (u32, u32)>) -> Adjacency {
    Adjacency::from_arcs(nodes as usize, Vec::from_iter(arcs).into_iter())
}

fn facts(lists: &Adjacency, settings: Settings) -> Facts {
    Index::new(lists, settings, &mut Silent).unwrap().facts()
}

fn closure(join: Join) -> Settings {
    let mut settings = Settings::of(Method::Closure);
    settings.join = join;
    settings
}

fn every_setting() -> impl Iterator<Item = Settings> {
    let methods = [Method::Bfs, Method::Bidirectional].into_iter().chain(CONTRACTING);
    methods.map(Settings::of).chain(JOINS.map(closure))
}

fn reached(lists: &Adjacency, source: u32) -> BTreeSet<u32> {
    let (mut found, mut waiting) = (BTreeSet::from([source]), vec![source]);
    while let Some(node) = waiting.pop() {
        waiting.extend(lists.successors(node).iter().filter(|&&next| found.insert(next)));
    }
    found
}

/// Merges series and twins one at a time, until neither rule applies.
fn groups_left(mut count: usize, mut arcs: BTreeSet<(u32, u32)>) -> usize {
    loop {
        let children = |node| Vec::from_iter(arcs.iter().filter(|it| it.0 == node).map(|it| it.1));
        let parents = |node| Vec::from_iter(arcs.iter().filter(|it| it.1 == node).map(|it| it.0));
        let between = |node| {
            Some([parents(node), children(node)]).filter(|it| it.iter().all(|it| it.len() == 1))
        };
        let series =
            arcs.iter().copied().find(|&(a, b)| children(a).len() == 1 && parents(b).len() == 1);
        let mut siblings =
            arcs.iter().flat_map(|&(parent, a)| children(parent).into_iter().map(move |b| (a, b)));
        let twins =
            siblings.find(|&(a, b)| a != b && between(a).is_some() && between(a) == between(b));
        let Some((kept, gone)) = series.or(twins) else { return count };
        let renamed = |node| if node == gone { kept } else { node };
        arcs =
            arcs.iter().map(|&(a, b)| (renamed(a), renamed(b))).filter(|(a, b)| a != b).collect();
        count -= 1;
    }
}

/// Any graphs, graphs without cycles, and nested diamonds with a few more edges.
fn graphs() -> impl Strategy<Value = Adjacency> {
    let plain = (1..24_u32, any::<bool>()).prop_flat_map(|(nodes, is_forward)| {
        prop::collection::vec((0..nodes, 0..nodes), 0..3 * nodes as usize).prop_map(move |arcs| {
            lists(
                nodes,
                arcs.into_iter()
                    .map(|(a, b)| if is_forward { (a.max(b), a.min(b)) } else { (a, b) }),
            )
        })
    });
    let splits = prop::collection::vec((any::<sample::Index>(), 1..4_u32), 1..10);
    let diamonds = (splits, prop::collection::vec(any::<[sample::Index; 2]>(), 0..3)).prop_map(
        |(splits, more)| {
            let (mut nodes, mut arcs) = (2, vec![(0, 1)]);
            for (at, ways) in splits {
                let (from, to) = arcs.swap_remove(at.index(arcs.len()));
                arcs.extend(
                    (nodes..nodes + ways).flat_map(|middle| [(from, middle), (middle, to)]),
                );
                nodes += ways;
            }
            arcs.extend(
                more.iter()
                    .map(|ends| <(_, _)>::from(ends.map(|end| end.index(nodes as usize) as u32))),
            );
            lists(nodes, arcs)
        },
    );
    prop_oneof![plain, diamonds]
}

#[test]
fn a_cycle_a_diamond_and_a_hub_have_their_counts() {
    let arcs = [
        (0, 1),
        (1, 2),
        (2, 0),
        (2, 3),
        (3, 4),
        (3, 5),
        (4, 6),
        (5, 6),
        (6, 7),
        (8, 7),
        (7, 9),
        (7, 10),
    ];
    let graph = lists(11, arcs);
    let [plain, chains, _, intervals, labels] =
        CONTRACTING.map(|method| facts(&graph, Settings::of(method)));
    assert_eq!((plain.supernodes, plain.super_edges, chains.groups), (Some(9), Some(9), Some(5)));
    assert_eq!((intervals.entries, labels.entries), (Some(10), Some(33)));
    assert_eq!(strong_components(&graph).concat(), [0, 1, 2, 8, 3, 4, 5, 6, 7, 9, 10]);

    let hub = lists(201, (1..=100).flat_map(|node| [(node, 0), (0, 100 + node)]));
    assert_eq!(facts(&hub, Settings::default()).entries, Some(602));
}

#[test]
fn each_join_has_its_price_on_a_path() {
    let path = lists(9, (1..9).map(|node| (node - 1, node)));
    let counts =
        JOINS.map(|join| facts(&path, closure(join))).map(|it| (it.pairs, it.rounds, it.joined));
    assert_eq!(
        counts,
        [(8, 168), (8, 28), (4, 179)].map(|(rounds, joined)| (
            Some(36),
            Some(rounds),
            Some(joined)
        ))
    );
}

#[test]
fn an_index_past_its_limit_is_refused_with_the_method_to_use() {
    let refusal = |lists: &Adjacency, settings| {
        Index::new(lists, settings, &mut Silent).unwrap_err().to_string()
    };
    let crossed = lists(
        40,
        (0..20).flat_map(|from| {
            (20..40).filter(move |to| (from + to) % 3 == 0).map(move |to| (from, to))
        }),
    );
    for method in [Method::Intervals, Method::Labels] {
        let mut settings = Settings::of(method);
        settings.most_entries = facts(&crossed, settings).entries.unwrap();
        assert!(Index::new(&crossed, settings, &mut Silent).is_ok());
        settings.most_entries -= 1;
        assert!(refusal(&crossed, settings).ends_with("entries; use the method `topological`"));
    }
    assert!(refusal(&lists(1001, []), closure(Join::Naive)).contains("limit of 1,000 nodes"));
}

#[test]
fn long_paths_and_cycles_stay_small_and_need_no_deep_stack() {
    const NODES: u32 = 100_000;
    for (arcs, is_cycle) in [(NODES - 1, false), (NODES, true)] {
        let graph = lists(NODES, (0..arcs).map(|node| (node, (node + 1) % NODES)));
        for method in CONTRACTING {
            let index = Index::new(&graph, Settings::of(method), &mut Silent).unwrap();
            let answers = [[5, 90_000], [90_000, 5]]
                .map(|ends| index.reaches(ends, &mut Scratch::default(), &mut Silent));
            assert_eq!(answers, [true, is_cycle]);
            assert!(index.facts().entries.unwrap_or(0) < 25 * NODES as usize);
        }
    }
}

#[test]
fn labels_that_are_swept_are_those_that_searches_give() {
    let random =
        Recipe { family: Family::Uniform, nodes: 900, degree: 6, seed: 3 }.generate().unwrap();
    let graph = lists(900, random.adjacency().arcs().map(|(a, b)| (a.min(b), a.max(b))));
    let searched = Index::new(&graph, Settings::default(), &mut Recorder::with_budget(0)).unwrap();
    let swept = Index::new(&graph, Settings::default(), &mut Silent).unwrap();
    assert_eq!(format!("{swept:?}"), format!("{searched:?}"));
}

#[test]
fn an_empty_graph_has_an_empty_index() {
    assert!(
        every_setting().all(|settings| facts(&lists(0, []), settings).entries.unwrap_or(0) == 0)
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_method_answers_as_a_plain_search_does(graph in graphs()) {
        let (nodes, mut scratch) = (0..graph.node_count() as u32, Scratch::default());
        for settings in every_setting() {
            let mut recorder = Recorder::with_budget(usize::MAX);
            let index = Index::new(&graph, settings, &mut recorder).unwrap();
            prop_assert_eq!(index.facts(), facts(&graph, settings));
            for source in nodes.clone() {
                let found = nodes.clone().filter(|&target| index.reaches([source, target], &mut scratch, &mut Silent));
                prop_assert_eq!(BTreeSet::from_iter(found), reached(&graph, source), "{:?}", settings);
            }
            let told = recorder.finish().events.into_iter().map(|event| match event {
                ReachEvent::Gather { intervals, .. } => {
                    assert!(intervals.windows(2).all(|two| two[0][1] + 1 < two[1][0]));
                    intervals.len()
                }
                ReachEvent::Landmark { .. } => 2,
                ReachEvent::Label { pruned_by: None, .. } => 1,
                _ => 0,
            });
            prop_assert_eq!(told.sum::<usize>(), index.facts().entries.unwrap_or(0));
        }
    }

    #[test]
    fn supernodes_are_the_cycles_in_order_and_groups_merge_to_the_end(graph in graphs()) {
        let index = Index::new(&graph, Settings::of(Method::Chains), &mut Silent).unwrap();
        let components = strong_components(&graph);
        for (position, members) in (0..).zip(&components) {
            let mutual = reached(&graph, members[0]).into_iter().filter(|&it| reached(&graph, it).contains(&members[0]));
            prop_assert_eq!(&Vec::from_iter(mutual), members);
            prop_assert!(members.iter().all(|&member| index.position(member) == Some(position)));
        }
        let arcs = graph.arcs().map(|(from, to)| (index.position(from).unwrap(), index.position(to).unwrap()));
        let arcs = BTreeSet::from_iter(arcs.filter(|(from, to)| from != to));
        prop_assert!(arcs.iter().all(|(from, to)| from < to));
        prop_assert_eq!(index.facts().super_edges, Some(arcs.len()));
        prop_assert_eq!(index.facts().groups, Some(groups_left(components.len(), arcs)));
    }
}
