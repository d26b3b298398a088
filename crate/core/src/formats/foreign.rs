//! Files that we can name but do not read. Each is refused with what to do instead.

use super::ReadError;

const BINARY: [(&[u8], &str); 16] = [
    (b"\x89PNG", "a PNG image"),
    (b"\xff\xd8\xff", "a JPEG image"),
    (b"GIF87a", "a GIF image"),
    (b"GIF89a", "a GIF image"),
    (b"%PDF-", "a PDF document"),
    (b"\xd0\xcf\x11\xe0", "an old Office document; save it as .xlsx or CSV"),
    (b"\xfd7zXZ", "an xz archive; unpack it first"),
    (b"\x28\xb5\x2f\xfd", "a Zstandard archive; unpack it first"),
    (b"7z\xbc\xaf", "a 7z archive; unpack it first"),
    (b"Rar!\x1a", "a RAR archive; unpack it first"),
    (b"\x93NUMPY", "a NumPy array; save it with numpy.savetxt"),
    (b"\x80\x04\x95", "a Python pickle; save its edges as CSV"),
    (b"\x80\x05\x95", "a Python pickle; save its edges as CSV"),
    (b"PAR1\x15", "a Parquet table; save it as CSV"),
    (b"SQLite format 3", "an SQLite database; save its table of edges as CSV"),
    (b"MATLAB 5.0 MAT", "a MATLAB file; save it in Matrix Market format"),
];

/// How each starts, in lower case and past any comments.
const STARTS: [(&str, &str); 16] = [
    ("statediagram", "a Mermaid diagram that is no flowchart"),
    ("classdiagram", "a Mermaid diagram that is no flowchart"),
    ("sequencediagram", "a Mermaid diagram that is no flowchart"),
    ("erdiagram", "a Mermaid diagram that is no flowchart"),
    (">>sparse6<<", "sparse6 or digraph6; save it as graph6"),
    (">>digraph6<<", "sparse6 or digraph6; save it as graph6"),
    ("33d32945", "a Steiner tree instance (SteinLib STP)"),
    ("section graph\n", "a Steiner tree instance (SteinLib STP)"),
    ("section comment", "a Steiner tree instance (SteinLib STP)"),
    ("adjacencygraph\n", "a graph in Ligra’s format (PBBS)"),
    ("weightedadjacencygraph\n", "a graph in Ligra’s format (PBBS)"),
    ("leda.graph", "a LEDA graph"),
    ("(tlp ", "a Tulip graph; export it as GML"),
    ("@prefix ", "RDF in Turtle; save its subjects and objects as CSV"),
    ("{\\rtf", "a Rich Text document; save it as plain text"),
    ("version https://git-lfs", "a Git LFS pointer; download the file that it stands for"),
];
const HTML_TAGS: [&str; 9] =
    ["<!doctype html", "<html", "<head", "<body", "<title", "<meta ", "<script", "<div", "<h1"];

pub(super) fn not_a_graph(found: &str) -> ReadError {
    ReadError::new("a graph file", found)
}

pub(super) fn refuse_binary(bytes: &[u8]) -> Result<(), ReadError> {
    let known = BINARY.iter().find(|(signature, _)| bytes.starts_with(signature));
    known.map_or(Ok(()), |(_, name)| Err(not_a_graph(name)))
}

/// `start` is the start of the text in lower case, and `content` the same past any comments.
pub(super) fn refuse_text(start: &str, content: &str) -> Result<(), ReadError> {
    let content = super::text::start_of(content, 1 << 12).replace('\r', "");
    let lines = || content.lines().map(str::trim).filter(|line| !line.is_empty()).take(10);
    let is_triple = |line: &str| {
        line.starts_with(['<', '_'])
            && line.contains("> <") | line.contains(" <")
            && line.ends_with(" .")
    };
    let found =
        if let Some((_, name)) = STARTS.iter().find(|(begins, _)| content.starts_with(begins)) {
            name
        } else if is_web_page(&content) {
            "a web page (HTML), not the file itself; download the raw file"
        } else if lines().next().is_some_and(is_triple) {
            "RDF in N-Triples; save its subjects and objects as CSV"
        } else if content.contains("\ndimension")
            && lines().any(|line| line.starts_with("type") && line.ends_with("tsp"))
        {
            "a TSPLIB instance"
        } else if is_other_lock_file(start) {
            "a lock file that is neither Cargo.lock nor package-lock.json"
        } else if is_lgl(start) {
            "a graph in LGL; save it as NCOL or GML"
        } else {
            return Ok(());
        };
    Err(not_a_graph(found))
}

/// Yarn's, pnpm's, Poetry's or uv's.
fn is_other_lock_file(start: &str) -> bool {
    let has_line = |begins: &str| start.lines().take(40).any(|line| line.starts_with(begins));
    ["# yarn lockfile v", "__metadata:", "lockfileversion: "].into_iter().any(has_line)
        || has_line("[[package]]")
            && ["python-versions =", "requires-python ="].into_iter().any(has_line)
}

/// The first element decides, since a graph's labels may hold HTML too.
fn is_web_page(mut content: &str) -> bool {
    while let Some(end) = [("<!--", "-->"), ("<?", "?>")]
        .iter()
        .find_map(|(open, close)| content.strip_prefix(open)?.split_once(close))
    {
        content = end.1.trim_start();
    }
    HTML_TAGS.iter().any(|tag| content.starts_with(tag))
        && content.contains("</")
            | ["<!doctype", "<html"].iter().any(|tag| content.starts_with(tag))
}

/// `# name` starts each node, and a neighbour follows on each line, perhaps with a weight.
fn is_lgl(start: &str) -> bool {
    let lines: Vec<Vec<&str>> =
        start.lines().take(50).map(|line| line.split_whitespace().take(4).collect()).collect();
    let is_node = |words: &Vec<&str>| matches!(words[..], ["#", _]);
    let is_neighbour = |words: &Vec<&str>| {
        matches!(words[..], [_])
            || matches!(words[..], [_, weight] if weight.contains('.') && weight.parse::<f64>().is_ok())
    };
    lines.first().is_some_and(is_node)
        && lines.iter().skip(2).any(is_node)
        && lines.iter().any(|words| !is_node(words))
        && lines.iter().all(|words| is_node(words) || is_neighbour(words))
}
