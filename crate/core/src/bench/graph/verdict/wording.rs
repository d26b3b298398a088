//! The verdict in words. Every figure stands beside that of plain arrays.

use super::{Advice, Query, Standing, Subject, Win};
use crate::bench::{Award, compare::times, event::Saveable, lab::rounded};

pub(super) struct Words {
    pub subject: Subject,
}

impl Words {
    pub fn advice(&self, advice: Advice, pick: Win, smallest: &Standing) -> String {
        let Win { winner: Standing { name, bits, renumbers, .. }, arrays, query } = pick;
        let (size, plain_size) = (bytes(*bits), bytes(arrays.bits));
        let why = if std::ptr::eq(pick.winner, smallest) {
            ""
        } else {
            ", which is nearly the smallest and faster than that"
        };
        let counted = if *renumbers { ", with the old node numbers," } else { "" };
        let choice = format!(
            "“{name}”{why}. It takes {size}{counted} where plain arrays take {plain_size}, and is \
             {} at listing successors: {} against their best time of {}.",
            pace(pick),
            pick.winner.time(query).duration(),
            arrays.time(query).duration(),
        );
        match advice {
            Advice::NoGain => format!(
                "Nothing here is worth it for this graph: keep plain arrays. They take \
                 {plain_size}, and nothing is much smaller."
            ),
            Advice::FewBytes => format!(
                "Nothing here is worth it for one graph this small: keep plain arrays, which take \
                 {plain_size}. “{}” is {} smaller, but that saves only {}.",
                smallest.name,
                times(arrays.bits / smallest.bits),
                bytes(arrays.bits - smallest.bits),
            ),
            Advice::NoCompression => format!(
                "No compression is worth it for this graph: keep plain arrays or, if memory is \
                 short, use {choice}"
            ),
            Advice::IfMemoryIsShort => {
                format!("If memory is short, use {choice} Otherwise keep plain arrays.")
            }
            Advice::Outright => format!("Use {choice}"),
        }
    }

    pub fn saving(&self, pick: &Standing, save: &Saveable) -> String {
        let names = "A saved file is larger, since it also holds the nodes’ names.";
        if pick.save.is_some() {
            return names.into();
        }
        format!(
            "“{}” has no file that a program can load as it is; the smallest that has one is \
             “{}”. {names}",
            pick.name, save.name,
        )
    }

    pub fn with_new_numbers(&self, Standing { name, bits, .. }: &Standing) -> String {
        format!("If you can take new node numbers, “{name}” needs only {}.", bytes(*bits))
    }

    pub fn for_speed_alone(&self, win: Win) -> String {
        let (noun, name, pace) = (noun(win.query), &win.winner.name, pace(win));
        format!("If only the speed of {noun} counts, “{name}” is {pace}.")
    }

    pub fn smallest(&self, win: Win) -> Award {
        let is_two_way = win.query == Query::Predecessors;
        let mut award =
            self.award(if is_two_way { "Smallest with predecessors" } else { "Smallest" }, win);
        if win.goes_to_arrays() {
            award.space += ", and nothing is smaller";
        }
        award
    }

    pub fn fastest(&self, win: Win) -> Award {
        let mut award = self.award(&format!("Fastest {}", noun(win.query)), win);
        if win.goes_to_arrays() {
            award.time += ", and nothing is clearly faster";
        }
        award
    }

    fn award(&self, goal: &str, win @ Win { winner, arrays, query }: Win) -> Award {
        let mut space = format!("{} bits per edge", rounded(self.subject.per_edge(winner.bits)));
        let asked = match query {
            Query::Link => "a link",
            Query::Successors => "a node’s successors",
            Query::Predecessors => "a node’s predecessors",
        };
        let mut time = format!("{} for {asked}", winner.time(query).duration());
        if !win.goes_to_arrays() {
            let rival = if query == Query::Predecessors {
                "arrays with a transpose"
            } else {
                "plain arrays"
            };
            space += &match arrays.bits / winner.bits {
                ratio @ 1.05.. => format!(", {} smaller than {rival}", times(ratio)),
                ratio @ ..0.95 => format!(", {} the size of {rival}", times(1.0 / ratio)),
                _ => format!(", about the size of {rival}"),
            };
            time +=
                &format!(", {} as the arrays’ best {}", pace(win), arrays.time(query).duration());
        }
        Award { goal: goal.into(), name: winner.name.clone(), space, time }
    }

    pub fn notes(
        &self,
        arrays: &Standing,
        packed: Option<&Standing>,
        renumbers: bool,
    ) -> Vec<String> {
        let packing = packed.map(|packed| {
            format!(
                "Plain arrays are adjacency arrays of 32-bit numbers. Merely packing those into as \
                 few bits as they need gives {} bits per edge instead of {}.",
                rounded(self.subject.per_edge(packed.bits)),
                rounded(self.subject.per_edge(arrays.bits)),
            )
        });
        let renumbering = renumbers.then(|| {
            format!(
                "An “order” numbers the nodes anew. Keeping the old numbers too takes {} bits per \
                 edge more.",
                rounded(self.subject.permutation_per_edge()),
            )
        });
        let symmetry = "Every edge goes both ways, so a node’s predecessors are its successors.";
        let noise = if self.subject.is_rough {
            "This size only checks the answers. Run a larger one before you rely on its times."
        } else {
            "A time wins only by a tenth or more, and beyond the spread of both. Plain arrays are \
             timed again at the end and whenever they seem beaten; their best time counts here, \
             and may be well below their first, which is shown with the others."
        };
        let symmetry = self.subject.is_symmetric.then(|| symmetry.into());
        [packing, renumbering, symmetry, Some(noise.into())].into_iter().flatten().collect()
    }
}

fn pace(Win { winner, arrays, query }: Win) -> String {
    winner.time(query).pace(arrays.time(query))
}

fn noun(query: Query) -> &'static str {
    match query {
        Query::Link => "links",
        Query::Successors => "successors",
        Query::Predecessors => "predecessors",
    }
}

fn bytes(bits: f64) -> String {
    match (bits / 8.0).ceil() {
        bytes @ ..1e3 => format!("{bytes} bytes"),
        bytes @ ..999_500.0 => format!("{} kB", rounded(bytes / 1e3)),
        bytes => format!("{} MB", rounded(bytes / 1e6)),
    }
}
