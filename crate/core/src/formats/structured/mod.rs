//! Formats with nesting.

pub(super) mod dot;
pub(super) mod gexf;
pub(super) mod gml;
pub(super) mod graphml;
pub(super) mod json;
pub(super) mod locks;

mod dot_tokens;
mod json_values;
pub(super) mod xml;

pub(super) use json_values::without_nan;

use super::{ReadError, text::line_of};
use crate::limits::MAX_DEPTH;

/// Gives an error the line of byte `at`, which is counted only now that it is needed.
fn located(error: ReadError, text: &str, at: usize) -> ReadError {
    if error.line.is_some() {
        error
    } else {
        error.at(line_of(text.as_bytes(), at.min(text.trim_end().len())))
    }
}

fn check_depth(depth: usize) -> Result<(), ReadError> {
    if depth <= MAX_DEPTH {
        Ok(())
    } else {
        Err(ReadError::past_limit(MAX_DEPTH, "levels of nesting"))
    }
}
