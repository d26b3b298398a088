//! What a suite reports. It describes its own charts, so a reader needs to know no suite.

use serde::Serialize;

/// One piece of news from a running suite.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "BenchEvent"))]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment covers its fields")]
pub enum Event {
    /// The clock's `tick`, the least time of a `batch`, the most `batches` for one figure, and the
    /// `allowance` after which a method is cut short. Times are in milliseconds.
    Method { tick: f64, batch: f64, batches: usize, allowance: f64 },
    /// A new, empty chart. Charts are numbered from 0 as they come.
    Chart { chart: Chart },
    /// A result for the chart with this number.
    Point { chart: usize, point: Point },
    /// No other point of the chart beats those with these `labels` on both axes.
    Best { chart: usize, labels: Vec<String> },
    /// The chart's two lines cross at `x`.
    Crossing { chart: usize, x: f64 },
    /// A sentence on what the results show.
    Finding { text: String },
    /// What `source` measured on another machine: each figure's name and value.
    Published { source: String, figures: Vec<(String, String)> },
    /// A `share` of the work, from 0 to 1, is over, and this is what it is `doing` now.
    Progress { share: f64, doing: String },
    /// Nothing follows.
    Done,
    /// What the comparison of one graph comes to. The findings say the same in sentences.
    Verdict { verdict: GraphVerdict },
}

/// Which representation suits a graph.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GraphVerdict {
    /// What to use, or that nothing is worth it.
    pub advice: String,
    /// The best for each goal.
    pub awards: Vec<Award>,
    /// The conditions under which the figures hold.
    pub notes: Vec<String>,
    /// The one that the advice is about if a file can hold it, or else the smallest that one can.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub save: Option<Saveable>,
}

/// How to build a representation again, to save it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Saveable {
    /// As the charts call it.
    pub name: String,
    /// Which structure it is.
    #[cfg_attr(feature = "typescript", tsify(type = "'plain' | 'compact' | 'entropy'"))]
    pub kind: &'static str,
    /// For a plain k²-tree.
    pub k: u32,
    /// For a plain k²-tree.
    pub ones: bool,
    /// The order of its nodes.
    pub order: crate::graph::Order,
}

impl GraphVerdict {
    pub(super) fn sentences(&self) -> impl Iterator<Item = String> {
        let awards = self
            .awards
            .iter()
            .map(|Award { goal, name, space, time }| format!("{goal}: “{name}”. {space}; {time}."));
        [self.advice.clone()].into_iter().chain(awards).chain(self.notes.iter().cloned())
    }
}

/// The best representation for one goal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Award {
    /// Such as `Smallest`.
    pub goal: String,
    /// The winner's label in the charts.
    pub name: String,
    /// Its size, and how that compares with plain arrays.
    pub space: String,
    /// Its time for the goal's query, and how that compares.
    pub time: String,
}

/// One comparison.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Chart {
    /// Unique within its suite.
    pub title: String,
    /// The inputs, and what is counted.
    pub about: String,
    /// How it is drawn.
    pub layout: Layout,
    /// What is varied.
    pub x: Axis,
    /// What is measured.
    pub value: Axis,
}

/// How a chart is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Layout {
    /// A line over x for each series.
    Lines,
    /// A row for each label, with a dot for each series.
    Rows,
    /// A named dot for each label; less is better on both axes.
    Scatter,
}

/// A quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Axis {
    /// Its name.
    pub label: &'static str,
    /// `ms` for every time; empty if the name says it.
    pub unit: &'static str,
    /// Whether it is best drawn on a logarithmic scale.
    pub log: bool,
}

/// One result.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Point {
    /// Its entry in the legend.
    pub series: String,
    /// Its row, its name, or its x in words.
    pub label: String,
    /// `None` in [`Layout::Rows`].
    pub x: Option<f64>,
    /// The median of a time; `None` if it was skipped.
    pub value: Option<f64>,
    /// The fastest and the slowest batch.
    pub spread: Option<(f64, f64)>,
    /// How many batches were timed; 0 for a figure that is counted.
    pub batches: usize,
    /// Whether it can be believed.
    pub outcome: Outcome,
    /// More on the outcome or the value; often empty.
    pub note: String,
}

/// How a measurement ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    /// All of the work was done, and every answer was right.
    Ok,
    /// Time ran out, so the value is an estimate from the part that was done.
    CutShort,
    /// The method cannot take this input.
    Skipped,
    /// An answer differed from the reference.
    Wrong,
}
