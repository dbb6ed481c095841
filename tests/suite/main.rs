//! The product as its users meet it: through the command line, and through the library.

mod cases;
mod destinations;
mod docs;
mod exchange;
mod extract;
mod formats;
mod fuzzed;
mod graph;
mod hostile;
mod import;
mod large;
mod layers;
mod library;
mod markup;
mod multiplicities;
mod output;
mod pages;
mod released;
mod sandbox;
mod strangers;
mod structure;
mod trees;
mod variants;
