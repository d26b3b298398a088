use super::*;

const LARGE: Subject =
    Subject { nodes: 100_000, edges: 1_000_000, is_symmetric: false, is_rough: false };

/// Bits per edge of [`LARGE`], and nanoseconds for a link, successors and predecessors.
fn standing(name: &str, bits: f64, nanoseconds: [f64; 3]) -> Standing {
    let backward = match name {
        _ if name.ends_with("transpose") => Backward::Transpose,
        ARRAYS | PACKED | "References" => Backward::Scan,
        _ => Backward::Own,
    };
    Standing {
        family: if name.starts_with("Adjacency") || name == PACKED { PLAIN } else { "Other" },
        name: name.into(),
        bits: bits * LARGE.edges as f64,
        times: nanoseconds.map(|time| Timing::around(time / 1e6, 0.1)),
        backward,
        renumbers: name.ends_with("order"),
        save: name.starts_with("Tree").then(|| Saveable {
            name: name.into(),
            kind: "compact",
            k: 2,
            ones: false,
            order: crate::graph::Order::File,
        }),
    }
}

fn arrays() -> Standing {
    standing(ARRAYS, 32.0, [20.0, 10.0, 1e6])
}

fn against_arrays(others: &[Standing]) -> GraphVerdict {
    judge(LARGE, &[&[arrays()], others].concat()).unwrap()
}

fn winner<'a>(verdict: &'a GraphVerdict, goal: &str) -> &'a str {
    &verdict.awards.iter().find(|award| award.goal == goal).unwrap().name
}

#[test]
fn a_graph_that_compresses_is_told_its_gain_and_its_price() {
    let verdict = against_arrays(&[
        standing("Adjacency arrays + transpose", 64.0, [9.0, 5.0, 10.0]),
        standing("References", 3.2, [200.0, 150.0, 1e7]),
        standing("References + transpose", 6.0, [200.0, 150.0, 150.0]),
        standing("Tree", 4.0, [90.0, 900.0, 1000.0]),
    ]);
    assert_eq!(
        Vec::from_iter(verdict.sentences())[..6],
        [
            "If memory is short, use “References”. It takes 400 kB where plain arrays take \
             4.00 MB, and is 15 times as slow at listing successors: 150 ns against their best \
             time of 10.0 ns. Otherwise keep plain arrays. “References” has no file that a program \
             can load as it is; the smallest that has one is “Tree”. A saved file is larger, since \
             it also holds the nodes’ names.",
            "Smallest: “References”. 3.20 bits per edge, 10 times smaller than plain arrays; \
             150 ns for a node’s successors, 15 times as slow as the arrays’ best 10.0 ns.",
            "Smallest with predecessors: “Tree”. 4.00 bits per edge, 16 times smaller than arrays with a \
             transpose; 1.00 µs for a node’s predecessors, 100 times as slow as the arrays’ best \
             10.0 ns.",
            "Fastest successors: “Adjacency arrays”. 32.0 bits per edge; 10.0 ns for a node’s \
             successors, and nothing is clearly faster.",
            "Fastest links: “Adjacency arrays”. 32.0 bits per edge; 20.0 ns for a link, and \
             nothing is clearly faster.",
            "Fastest predecessors: “Adjacency arrays + transpose”. 64.0 bits per edge; 10.0 ns for \
             a node’s predecessors, and nothing is clearly faster.",
        ]
    );
}

#[test]
fn nothing_is_worth_a_small_gain() {
    for (bits, smallest) in [(25.0, "Tree"), (32.0, ARRAYS), (40.0, ARRAYS)] {
        let verdict = against_arrays(&[standing("Tree", bits, [90.0; 3])]);
        assert!(verdict.advice.starts_with("Nothing here is worth it for this graph"));
        assert_eq!(winner(&verdict, "Smallest"), smallest);
    }
}

#[test]
fn nothing_is_worth_a_few_bytes() {
    let standings = [arrays(), standing("Tree", 4.0, [90.0; 3])];
    let standings = standings.map(|it| Standing { bits: it.bits / 1e4, ..it });
    assert_eq!(
        judge(Subject { nodes: 30, edges: 100, ..LARGE }, &standings).unwrap().advice,
        "Nothing here is worth it for one graph this small: keep plain arrays, which take 400 \
         bytes. “Tree” is 8.0 times smaller, but that saves only 350 bytes."
    );
}

#[test]
fn compression_must_beat_mere_packing() {
    let verdict = against_arrays(&[
        standing(PACKED, 17.0, [40.0, 40.0, 1e6]),
        standing("References", 16.0, [200.0, 150.0, 1e7]),
    ]);
    assert!(verdict.advice.starts_with("No compression is worth it"), "{}", verdict.advice);
    assert!(verdict.advice.contains("use “Packed arrays”, which is nearly the smallest"));
    assert_eq!(winner(&verdict, "Smallest"), "References");
    assert!(verdict.notes[0].ends_with("17.0 bits per edge instead of 32.0."));
}

#[test]
fn what_is_smaller_and_no_slower_is_advised_outright() {
    let verdict = against_arrays(&[standing("Tree", 4.0, [20.0, 10.5, 10.0])]);
    assert!(verdict.advice.starts_with("Use “Tree”") && verdict.advice.contains("about as fast"));
}

#[test]
fn a_lead_within_the_spread_is_no_win() {
    let with_link =
        |time| against_arrays(&[standing("Adjacency matrix", 96.0, [time, 99.0, 99.0])]);
    assert_eq!(winner(&with_link(17.0), "Fastest links"), ARRAYS);
    assert!(!with_link(17.0).advice.contains("matrix"));

    let clear = with_link(10.0);
    assert_eq!(winner(&clear, "Fastest links"), "Adjacency matrix");
    assert!(clear.advice.ends_with("links counts, “Adjacency matrix” is 2.0 times as fast."));
    assert!(clear.sentences().any(|it| it.contains("3.0 times the size of plain arrays")));
}

#[test]
fn a_loss_within_the_spread_is_still_told() {
    let noisy =
        Standing { times: [Timing::around(3e-5, 0.9); 3], ..standing("Tree", 4.0, [0.0; 3]) };
    let GraphVerdict { advice, .. } = against_arrays(&[noisy]);
    assert!(advice.starts_with("If memory") && advice.contains("perhaps 3.0 times as slow"));
}

#[test]
fn a_tie_in_time_goes_to_the_smaller() {
    let verdict = against_arrays(&[
        standing("Large", 9.0, [5.0, 99.0, 99.0]),
        standing("Small", 8.5, [5.5, 105.0, 99.0]),
    ]);
    assert_eq!(winner(&verdict, "Fastest links"), "Small");
    assert!(verdict.advice.starts_with("If memory is short, use “Small”"));
}

#[test]
fn a_renumbering_names_its_cost_where_it_wins() {
    let notes =
        |bits| against_arrays(&[standing("Tree, BFS order", bits, [90.0; 3])]).notes.concat();
    assert!(notes(4.0).contains("takes 1.70 bits per edge more"));
    assert!(!notes(40.0).contains("old numbers"));
}

#[test]
fn an_order_is_advised_and_saved_only_if_it_pays_for_the_old_numbers() {
    let with_order = |bits, others: &[Standing]| {
        let trees =
            [standing("Tree", 4.0, [90.0; 3]), standing("Tree, BFS order", bits, [90.0; 3])];
        against_arrays(&[&trees, others].concat())
    };
    let dear = with_order(3.0, &[]);
    assert!(dear.advice.starts_with("If memory is short, use “Tree”. It takes 500 kB where"));
    assert!(dear.advice.ends_with("new node numbers, “Tree, BFS order” needs only 375 kB."));
    assert_eq!(winner(&dear, "Smallest"), "Tree, BFS order");
    assert_eq!(dear.save.unwrap().name, "Tree");

    let paying = with_order(1.5, &[]);
    assert!(paying.advice.contains("order”. It takes 400 kB, with the old node numbers, where"));
    assert_eq!(paying.save.unwrap().name, "Tree, BFS order");

    let without_file = with_order(3.0, &[standing("References", 2.0, [90.0; 3])]);
    assert!(!without_file.advice.contains("new node numbers"));
    assert_eq!(without_file.save.unwrap().name, "Tree");
}

#[test]
fn there_is_no_verdict_without_arrays_and_no_award_without_edges() {
    assert_eq!(judge(LARGE, &[standing("Tree", 4.0, [90.0; 3])]), None);
    assert_eq!(judge(Subject { edges: 0, ..LARGE }, &[arrays()]).unwrap().awards, []);
}
