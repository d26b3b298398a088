//! The binary files that Graphfold itself writes, which their signatures tell from all others.

use super::{Format, ReadError, ReadOptions, Reading};
use crate::{references::SimilarFile, saved::Saved};

pub(super) fn is_signed(bytes: &[u8]) -> bool {
    Saved::is_signed(bytes) || SimilarFile::is_signed(bytes)
}

pub(super) fn read(bytes: &[u8], options: ReadOptions) -> Result<Reading, ReadError> {
    let mut reading = if SimilarFile::is_signed(bytes) {
        let file = SimilarFile::from_bytes(bytes)?;
        let notice = "This file holds no names, so its nodes are numbered from 0.";
        let notices = Vec::from_iter(file.is_anonymous().then(|| notice.to_owned()));
        Reading { notices, ..Reading::new(file.to_graph()?, Format::Similar) }
    } else {
        Reading::new(Saved::from_bytes(bytes)?.to_graph(), Format::Saved)
    };
    if let Some(directed) = options.directed.filter(|&it| it != reading.graph.is_directed()) {
        reading.graph = reading.graph.with_direction(directed);
    }
    Ok(reading)
}
