//! The parametric diagram: public properties on the left, private parts in the middle, ports on the right, and a
//! labelled line for each binding.

mod diagram;
mod rows;

pub use diagram::draw;
