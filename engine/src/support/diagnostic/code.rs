//! The stable name of each sort of finding. docs/diagnostics.md has an entry for each.

macro_rules! codes {
    ($($variant:ident = $text:literal,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub enum Code { $($variant,)* }

        impl Code {
            pub fn as_str(self) -> &'static str {
                match self { $(Code::$variant => $text,)* }
            }
        }
    };
}

codes! {
    // Any file.
    Io = "io",
    Usage = "usage",
    Syntax = "syntax",
    Encoding = "encoding",
    Limit = "limit",
    RepeatedKey = "repeated-key",
    UnknownTemplate = "unknown-template",
    UnknownBlock = "unknown-block",
    UnknownProperty = "unknown-property",
    UnknownPort = "unknown-port",
    UnknownClass = "unknown-class",

    // Specs.
    UnknownKey = "unknown-key",
    MissingKey = "missing-key",
    BadSpec = "bad-spec",
    RepeatedName = "repeated-name",
    BadMultiplicity = "bad-multiplicity",
    BadDefault = "bad-default",
    OclSyntax = "ocl-syntax",
    OclType = "ocl-type",
    UnknownName = "unknown-name",
    UnknownOperation = "unknown-operation",
    NotBoolean = "not-boolean",
    BadRegex = "bad-regex",
    BadTarget = "bad-target",
    BindingType = "binding-type",
    ManyToOne = "many-to-one",
    Unbound = "unbound-property",
    NoOwner = "no-owner",
    BindingCycle = "binding-cycle",
    TemplateCycle = "template-cycle",
    ClassCycle = "class-cycle",
    UnreadProperty = "unread-property",
    UnusedPart = "unused-part",
    Unsatisfiable = "unsatisfiable-restriction",
    FixedResult = "fixed-result",
Doubtful = "doubtful-spec",
TestFailed = "test-failed",
MissingImport = "missing-import",
    NoBindings = "no-bindings",
    NotCarried = "not-carried",

    // Mappings.
Undecided = "undecided",
UnknownColumn = "unknown-column",
BadTree = "bad-tree",
// Data.
    BadRow = "bad-row",
    BadValue = "bad-value",
    BadDate = "bad-date",
    Interpreted = "interpreted",
    Skipped = "skipped",
    LostValue = "lost-value",
Multiplicity = "multiplicity",
    RepeatedId = "repeated-id",
    UnknownReference = "unknown-reference",
    AmbiguousReference = "ambiguous-reference",
    WrongReference = "wrong-reference",
    ReferenceLoop = "reference-loop",
    Restriction = "restriction",
    InvalidBinding = "invalid-binding",
    Conflict = "conflict",
    Ownership = "ownership",
    Constraint = "constraint",

    // Exchange files.
    UnknownElement = "unknown-element",
    MisplacedElement = "misplaced-element",
    RepeatedUid = "repeated-uid",
    DanglingReference = "dangling-reference",
    Irreversible = "irreversible-binding",
    Unaccounted = "unaccounted",
    KeptAsBlocks = "kept-as-blocks",
}
