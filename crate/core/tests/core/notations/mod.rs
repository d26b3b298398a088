//! Graphs as people type them and as programs print them.

mod examples;
mod noise;
mod styles;
