//! The largest inputs that are accepted, chosen to fit WebAssembly's 4 GiB of memory.

/// Bytes in a file, after unpacking.
pub const MAX_BYTES: usize = 512 << 20;
/// Nodes in a graph.
pub const MAX_NODES: usize = 20_000_000;
/// Edges in a graph.
pub const MAX_EDGES: usize = 40_000_000;
/// Matrices in one tree.
pub const MAX_MATRICES: usize = 1000;
/// Cells in a grid.
pub const MAX_CELLS: usize = 40_000_000;
/// Operations in a sequence.
pub const MAX_OPERATIONS: usize = 10_000_000;
/// Levels of nesting in a structured file.
pub const MAX_DEPTH: usize = 256;
