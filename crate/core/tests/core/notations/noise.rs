//! Random runs of the marks that notations are made of.

use graphfold::formats::{Format, ReadOptions, read};
use proptest::prelude::*;

use crate::support::seeded;

const PIECES: [&str; 60] = [
    "[",
    "]",
    "(",
    ")",
    "{",
    "}",
    ",",
    ";",
    ":",
    " ",
    "  ",
    "\n",
    "\t",
    "'",
    "\"",
    "a",
    "é",
    "0",
    "1",
    "2",
    "3.0",
    "-",
    "->",
    "<-",
    "--",
    "---",
    "|",
    "+",
    "=",
    "\\",
    "&",
    "#",
    "%",
    "\u{a0}",
    "，",
    "→",
    "[,1]",
    "[1,]",
    "<",
    ">",
    "...",
    "edges",
    "Edges:",
    "Nodes:",
    "Vertex ",
    "from",
    "to",
    "NA",
    "graph TD\n",
    "IGRAPH D--- 2 1 --\n",
    "dl n=2 ",
    "data:\n",
    "nodedef>",
    "edgedef>",
    "matrix(c(",
    "\\begin{",
    "- ",
    "1. ",
    "│",
    "pp",
];

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_text_makes_a_reader_panic(pieces in prop::collection::vec(prop::sample::select(&PIECES[..]), 0..24)) {
        use Format::*;
        let mut options = ReadOptions::default();
        for format in [Literal, Arrows, Dl, Gdf, Sif, Tgf, Edges, Matrix].map(Some).into_iter().chain([None]) {
            options.format = format;
            if let Err(error) = read(pieces.concat().as_bytes(), options, &mut |_| {}) {
                prop_assert!(!error.expected.is_empty());
            }
        }
    }
}
