use std::{collections::BTreeSet, time::Instant};

use graphfold::{
    bench::{self, BenchError, Chart, Contender, Event, Outcome, Point, Size, Suite},
    generate::{Family, Recipe},
    graph::{Adjacency, Graph, Names},
    references::{Compressed, Method, Settings},
    store::Memory,
};

fn events_of(suite: Suite, graph: Option<&Graph>) -> Result<Vec<Event>, BenchError> {
    let (start, mut events) = (Instant::now(), Vec::new());
    let clock = || start.elapsed().as_secs_f64() * 1e3;
    bench::run(suite, Size::Smoke, graph, Memory::default(), &clock, &mut |it| events.push(it))?;
    Ok(events)
}

/// Runs a suite, and holds it to what every suite promises.
fn charts_of(suite: Suite, graph: Option<&Graph>) -> Vec<(Chart, Vec<Point>)> {
    let events = events_of(suite, graph).unwrap();
    assert_eq!(events.last(), Some(&Event::Done));
    assert!(events.iter().any(|event| matches!(event, Event::Finding { .. })));
    let (mut charts, mut shares) = (Vec::<(Chart, Vec<Point>)>::new(), Vec::new());
    for event in events {
        match event {
            Event::Chart { chart } => charts.push((chart, Vec::new())),
            Event::Point { chart, point } => charts[chart].1.push(point),
            Event::Progress { share, .. } => shares.push(share),
            _ => {}
        }
    }
    let even = (0..shares.len()).map(|stage| stage as f64 / shares.len() as f64);
    assert_eq!(shares, even.collect::<Vec<_>>());
    for (chart, points) in &charts {
        let places: BTreeSet<_> = points.iter().map(|it| (&it.series, &it.label)).collect();
        assert!(points.len() > 1 && places.len() == points.len(), "{}", chart.title);
        for point in points {
            assert!(matches!(point.outcome, Outcome::Ok | Outcome::CutShort), "{point:?}");
            let value = point.value.unwrap();
            let (low, high) = point.spread.unwrap_or((value, value));
            assert!(value.is_finite() && 0.0 <= low && low <= value && value <= high, "{point:?}");
        }
    }
    charts
}

#[test]
fn every_method_of_every_lesson_answers_rightly() {
    use Suite::*;
    let counts = [K2, Refs, Paths, Index, Dynamic].map(|suite| charts_of(suite, None).len());
    assert_eq!(counts, [9, 7, 8, 10, 3]);
}

#[test]
fn every_representation_answers_rightly_on_odd_graphs() {
    let generated = |family| Recipe { family, nodes: 70, degree: 4, seed: 1 }.generate().unwrap();
    for (graph, transposes) in [
        (Graph::new(Names::numbered(1), &[], true), 0),
        (Graph::new(Names::numbered(3), &[(0, 0), (0, 2), (2, 2)], false), 0),
        (generated(Family::Complete), 0),
        (generated(Family::Web), 3),
    ] {
        let charts = charts_of(Suite::Graph, Some(&graph));
        let counts: Vec<_> = charts.iter().map(|(_, points)| points.len()).collect();
        assert_eq!(counts, [27, 27, 27 + transposes, 27 + transposes, 27 + transposes]);
    }
}

fn points_of(charts: &[(Chart, Vec<Point>)], title: &str) -> Vec<Point> {
    charts.iter().find(|(chart, _)| chart.title == title).unwrap().1.clone()
}

#[test]
fn sizes_are_those_of_the_worked_example() {
    let arcs = [(0, 1), (0, 2), (2, 1), (3, 1)];
    let graph = Graph::new(Names::numbered(4), &arcs, true);
    let points = points_of(&charts_of(Suite::Graph, Some(&graph)), "Space");
    let compressed = |arcs: [_; 4]| {
        let lists = Adjacency::from_arcs(4, arcs.into_iter());
        Compressed::new(&lists, Settings::of(Method::Best)).total_bits()
    };
    for (label, bits) in [
        ("Adjacency matrix", 16),
        ("Adjacency arrays", 32 * (4 + 5)),
        ("Adjacency arrays + transpose", 2 * 32 * (4 + 5)),
        ("Packed arrays", 2 * 4 + (4 + 4) + 32),
        ("k²-tree, k = 2", 48),
        ("References, best", compressed(arcs)),
        ("References, best + transpose", compressed(arcs) + compressed(arcs.map(|(a, b)| (b, a)))),
    ] {
        let point = points.iter().find(|point| point.label == label).unwrap();
        assert_eq!(point.value, Some(bits as f64 / 4.0), "{label}");
    }
}

#[test]
fn the_contest_has_the_sizes_of_the_whole_comparison() {
    let web = Recipe { family: Family::Web, nodes: 100, degree: 6, seed: 1 }.generate().unwrap();
    let points = points_of(&charts_of(Suite::Graph, Some(&web)), "Space");
    let compressors = crate::compress::METHODS.map(Contender::Compressor);
    for contender in [Contender::K2, Contender::Refs].into_iter().chain(compressors) {
        let result = contender.run(web.adjacency(), None, &mut |_| {});
        let point = points.iter().find(|point| point.label == result.name).unwrap();
        let bits = point.value.unwrap() * web.edge_count() as f64;
        assert_eq!(Some(bits.round() as u64), result.bits, "{}", result.name);
    }
}

#[test]
fn markers_are_only_counted_on_a_large_graph_and_refused_on_a_huge_one() {
    let run = |nodes| {
        let empty = Adjacency::from_arcs(nodes, [].into_iter());
        Contender::Compressor(graphfold::compress::Compressor::Markers).run(
            &empty,
            None,
            &mut |_| {},
        )
    };
    let (large, huge) = (run(64_000), run(400_000));
    assert_eq!(large.bits, Some(64_000 * 2000 * 7 + 3999 * 30));
    assert!(large.refusal.unwrap().contains("not built"));
    assert!(huge.bits.is_none() && huge.refusal.unwrap().contains("GiB"));
}

#[test]
fn nothing_scans_for_the_predecessors_of_an_undirected_graph() {
    let graph = Graph::new(Names::numbered(3), &[(0, 1), (1, 2)], false);
    let charts = charts_of(Suite::Graph, Some(&graph));
    assert_eq!(points_of(&charts, "Predecessors"), points_of(&charts, "Successors"));
}

#[test]
fn the_suite_of_references_counts_their_offsets() {
    let web = Recipe { family: Family::Web, nodes: 200, degree: 10, seed: 1 }.generate().unwrap();
    let bits = Compressed::new(web.adjacency(), Settings::default()).total_bits();
    let first = &points_of(&charts_of(Suite::Refs, None), "Space")[0];
    assert_eq!(first.value, Some(bits as f64 / web.edge_count() as f64));
}

#[test]
fn comparing_needs_a_graph() {
    let error = events_of(Suite::Graph, None).unwrap_err();
    assert_eq!(error.to_string(), "this suite needs a graph with at least one node");
}

#[test]
fn the_two_indexes_are_parts_of_one_build() {
    let points = points_of(&charts_of(Suite::Index, None), "Nodes");
    for at_one_size in points.chunks(5) {
        let time =
            |series| at_one_size.iter().find(|it| it.series == series).unwrap().value.unwrap();
        let [whole, p, l] = ["Flush and merge", "Flush: P-Index", "Flush: L-Index"].map(time);
        assert!(p > 0.0 && l > 0.0 && p + l < whole, "{at_one_size:?}");
    }
}
