//! Reference compression of adjacency lists, after Boldi and Vigna's WebGraph (2004).
//!
//! A list is stored as a *record*: a **reference** to a similar list, **copy blocks** that say
//! which of that list's neighbours to keep, **intervals** of consecutive extras, and the gaps
//! between the **residuals** that are left. Every number is written in a short [`Code`].
//!
//! ```text
//! 21 → 20 21 22 23 24 25 50 75 120    an interval of 6 from 20; residuals 50 75 120
//! 22 → 20 21 22 23 24 25 50 91        from 21, copy 7; residual 91
//! ```
//!
//! The reference may have a reference of its own. Such a *chain* saves bits and costs time, so
//! each [`Method`] of choosing references takes a greatest depth.
//!
//! Offsets, in the form of Elias (1974) and Fano (1971), say where each record starts.
//! [`Compressed::total_bits`] counts them too.
//!
//! ```
//! use graphfold::{graph::Adjacency, references::{Compressed, Settings}, trace::Silent};
//!
//! let first = [20, 21, 22, 23, 24, 25, 50, 75, 120].map(|to| (21, to));
//! let second = [20, 21, 22, 23, 24, 25, 50, 91].map(|to| (22, to));
//! let lists = Adjacency::from_arcs(121, first.into_iter().chain(second));
//! let graph = Compressed::new(&lists, Settings::default());
//! assert_eq!(graph.reference(22), Some(21));
//! assert_eq!(graph.decoder().successors(22, &mut Silent), [20, 21, 22, 23, 24, 25, 50, 91]);
//! ```
//!
//! [`Compressed::grouped`] keeps fewer offsets, and [`EntropyCoded`] fits its codes to the graph.
//! Both are smaller, and slower to ask.
//!
//! [`read_bv`], [`write_bv`] and [`Compressed::to_bv`] exchange graphs with WebGraph. The
//! similarity method has a file of its own, [`SimilarFile`].

mod best;
mod bv;
mod codes;
mod compressed;
mod decode_times;
mod decoder;
mod entropy;
mod event;
mod explain;
mod forest;
mod grouped;
mod layout;
mod list_code;
mod progress;
mod record;
mod settings;
mod similar_file;
mod similarity;
mod stream;
mod unpack;
mod window;

pub use bv::{BvFiles, read_bv, write_bv, write_bv_ids};
pub use codes::Code;
pub(crate) use codes::{after_signed_gap, signed_gap};
pub use compressed::{Compressed, Statistics};
pub use decode_times::DecodeTimes;
pub use decoder::{Decoder, Scratch};
pub(crate) use entropy::huffman;
pub use entropy::{EntropyCoded, EntropyScratch, EntropySettings};
pub use event::{DecodeEvent, EncodeEvent, SearchEnd, SimilarityEvent, Verdict, Weight};
pub use grouped::{Grouped, GroupedScratch};
pub use layout::RecordPart;
pub(crate) use list_code::{ListReader, ListWriter};
pub(crate) use progress::Progress;
pub(crate) use record::gaps;
pub use settings::{Method, Settings};
pub use similar_file::SimilarFile;
pub(crate) use stream::{Reader, Stream};
