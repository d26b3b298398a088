//! Tells formats apart by content.

use std::borrow::Cow;

use super::{
    Format, ReadError, ReadOptions, arrows, contest,
    foreign::{self, not_a_graph},
    numeric, sectioned,
    structured::locks,
    table,
    tidy::{Tidied, tidy},
};

/// The format of a text, and the text and options to read it with.
pub(super) fn settle<'a>(
    text: Cow<'a, str>,
    extension: &str,
    options: ReadOptions,
    notices: &mut Vec<String>,
) -> Result<(Cow<'a, str>, Format, ReadOptions), ReadError> {
    use Format::{Adjacency, Arrows, Edges, Literal, Matrix, Paths};
    let own = match options.format {
        None => by_own_rules(&text, extension)?,
        Some(Edges | Adjacency | Matrix | Paths | Literal | Arrows) => {
            table::marked_format(&text).and(options.format)
        }
        chosen => chosen,
    };
    if let Some(format) = own {
        return Ok((text, format, options));
    }
    let Tidied { text, has_header } = tidy(text)?;
    let options = ReadOptions { header: options.header.or(has_header.then_some(true)), ..options };
    let (format, doubt) = match options.format {
        Some(format) => (format, None),
        None => contest::winner(&text, extension, options)?,
    };
    notices.extend(doubt);
    Ok((text, format, options))
}

/// The formats that say what they are, or whose rules are too strict to be met by chance.
pub(super) fn by_own_rules(text: &str, extension: &str) -> Result<Option<Format>, ReadError> {
    if extension == "graph-txt" {
        return Err(not_a_graph("WebGraph’s ASCIIGraph; convert it to BV"));
    }
    let by_layout = || match extension {
        "sif" => Some(Format::Sif),
        "tgf" => Some(Format::Tgf),
        _ if sectioned::tgf::fits(text) => Some(Format::Tgf),
        _ => sectioned::sif::fits(text).then_some(Format::Sif),
    };
    Ok(by_signature(text)?.or_else(|| numeric::by_counts(text, extension)).or_else(by_layout))
}

/// The formats that say what they are.
pub(super) fn by_signature(text: &str) -> Result<Option<Format>, ReadError> {
    if let Some(format) = table::marked_format(text) {
        return Ok(Some(format));
    }
    let text = text.trim_start();
    let start = text.chars().take(1 << 16).collect::<String>().to_lowercase();
    if start.trim_start_matches(['%', ' ']).starts_with("matrixmarket") {
        return Ok(Some(Format::Mtx));
    }
    let content = past_comments(&start);
    foreign::refuse_text(&start, content)?;
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| content.starts_with(prefix));
    if starts(&["<?xml", "<graphml", "<gexf", "<!doctype", "<!--"]) {
        let others = [
            ("xgmml", "XGMML; export it as GraphML"),
            ("<gxl", "GXL"),
            ("<rdf:", "RDF/XML"),
            ("<svg", "an SVG picture"),
            ("<mxfile", "a draw.io diagram"),
        ];
        let other = others.iter().find(|(mark, _)| content.contains(mark)).map(|(_, name)| *name);
        return match (content.find("graphml"), content.find("<gexf")) {
            (_, Some(_)) => Ok(Some(Format::Gexf)),
            (Some(_), None) => Ok(Some(Format::Graphml)),
            _ => Err(not_a_graph(other.unwrap_or("HTML or XML that is neither GraphML nor GEXF"))),
        };
    }
    let squeezed: String = content.chars().filter(|c| !c.is_whitespace()).take(2).collect();
    let is_dimacs_comment =
        |line: &&str| matches!(line.split_whitespace().next(), None | Some("c"));
    let problem: Vec<_> = content
        .lines()
        .find(|line| !is_dimacs_comment(line))
        .unwrap_or("")
        .split_whitespace()
        .collect();
    let formats = [
        // Its characters include brackets.
        (numeric::graph6::is_graph6(text), Format::Graph6),
        (locks::cargo::fits(&start), Format::CargoLock),
        (content.starts_with('{') && locks::npm::fits(text), Format::PackageLock),
        (
            ["{\"", "{}", "[{", "[[", "[]"].contains(&squeezed.as_str())
                && !arrows_in_code(content),
            Format::Json,
        ),
        (starts(&["*vertices", "*network", "*partition", "*vector"]), Format::Pajek),
        (starts(&["nodedef>", "edgedef>"]), Format::Gdf),
        (sectioned::dl::fits(content), Format::Dl),
        (arrows::is_announced(text), Format::Arrows),
        (
            matches!(problem[..], ["p", _, nodes, _, ..] if nodes.bytes().all(|byte| byte.is_ascii_digit())),
            Format::Dimacs,
        ),
        (opens_dot_graph(content), Format::Dot),
        (opens_gml_graph(content), Format::Gml),
    ];
    Ok(formats.into_iter().find_map(|(matches, format)| matches.then_some(format)))
}

/// Mathematica's `{"a" -> "b"}` starts as JSON does.
fn arrows_in_code(content: &str) -> bool {
    content.split('"').nth(2).is_some_and(arrows::has_arrow)
}

fn past_comments(mut text: &str) -> &str {
    loop {
        let end = match text.as_bytes() {
            [b'#' | b'%', ..] | [b'/', b'/', ..] => "\n",
            [b'/', b'*', ..] => "*/",
            _ => return text,
        };
        text = text.split_once(end).map_or("", |(_, rest)| rest).trim_start();
    }
}

/// `[strict] graph|digraph [name] {`
fn opens_dot_graph(content: &str) -> bool {
    let rest = content.strip_prefix("strict").unwrap_or(content).trim_start();
    let Some(rest) = rest.strip_prefix("digraph").or_else(|| rest.strip_prefix("graph")) else {
        return false;
    };
    let rest = past_comments(rest.trim_start());
    let after_name = match rest.strip_prefix('"') {
        Some(quoted) => {
            let is_end = |&(at, _): &(usize, &str)| !quoted[..at].ends_with('\\');
            quoted.match_indices('"').find(is_end).map_or("", |(at, _)| &quoted[at + 1..])
        }
        None => rest.trim_start_matches(|c: char| c.is_alphanumeric() || "_.-".contains(c)),
    };
    let body = past_comments(after_name.trim_start());
    // `graph node {'weight': 1}` is an edge as NetworkX writes it.
    body.starts_with('{') && !body.starts_with("{'")
}

/// `graph [`, after any lines such as `Creator "…"`.
fn opens_gml_graph(content: &str) -> bool {
    content.match_indices("graph").take(20).any(|(at, word)| {
        let starts_word = content[..at].chars().next_back().is_none_or(char::is_whitespace);
        // Mathematica's `Graph[{` is another thing.
        let body = content[at + word.len()..].trim_start().strip_prefix('[');
        starts_word && body.is_some_and(|body| !body.trim_start().starts_with(['{', '[']))
    })
}
