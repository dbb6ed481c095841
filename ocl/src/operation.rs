//! The standard library's operations and iterations, and what each is called.

/// Declares an enum with the OCL name of each variant.
macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("`", $text, "`")] $variant,)*
        }

        impl $name {
            pub(crate) const ALL: &[(&str, $name)] = &[$(($text, $name::$variant),)*];
        }
    };
}

named! {
    /// An operation of the standard library. Where a name has several meanings, the type of the source decides.
    Operation {
        Equal = "=", Unequal = "<>", Less = "<", Greater = ">", AtMost = "<=", AtLeast = ">=",
        And = "and", Or = "or", Xor = "xor", Implies = "implies", Not = "not",
        Add = "+", Subtract = "-", Multiply = "*", Divide = "/", Negate = "-",
        Abs = "abs", Floor = "floor", Round = "round", Div = "div", Mod = "mod", Max = "max", Min = "min",
        ToString = "toString", ToInteger = "toInteger", ToReal = "toReal", ToBoolean = "toBoolean",
        Size = "size", Concat = "concat", Substring = "substring", At = "at", IndexOf = "indexOf",
        Characters = "characters", ToUpperCase = "toUpperCase", ToLowerCase = "toLowerCase",
        EqualsIgnoreCase = "equalsIgnoreCase", StartsWith = "startsWith", EndsWith = "endsWith", Trim = "trim",
        Matches = "matches", ReplaceAll = "replaceAll",
        IsUndefined = "oclIsUndefined", IsInvalid = "oclIsInvalid", ToSet = "oclAsSet", TypeOf = "oclType",
        IsKindOf = "oclIsKindOf", IsTypeOf = "oclIsTypeOf", AsType = "oclAsType",
        SelectByKind = "selectByKind", SelectByType = "selectByType",
        IsEmpty = "isEmpty", NotEmpty = "notEmpty", Includes = "includes", Excludes = "excludes", Count = "count",
        IncludesAll = "includesAll", ExcludesAll = "excludesAll", Sum = "sum", Product = "product",
        AsSet = "asSet", AsOrderedSet = "asOrderedSet", AsBag = "asBag", AsSequence = "asSequence", Flatten = "flatten",
        Union = "union", Intersection = "intersection", SymmetricDifference = "symmetricDifference",
        Including = "including", Excluding = "excluding", Append = "append", Prepend = "prepend", InsertAt = "insertAt",
        SubSequence = "subSequence", SubOrderedSet = "subOrderedSet", First = "first", Last = "last", Reverse = "reverse",
    }
}

named! {
    /// An iteration over a collection, other than `iterate`.
    Iteration {
        Select = "select", Reject = "reject", Collect = "collect", CollectNested = "collectNested",
        ForAll = "forAll", Exists = "exists", One = "one", Any = "any",
        IsUnique = "isUnique", SortedBy = "sortedBy", Closure = "closure",
    }
}

impl Operation {
    pub(crate) fn named(name: &str) -> Option<Operation> {
        // OCL 2.0, in which older rules are written, has the short forms.
        let name = match name {
            "toUpper" => "toUpperCase",
            "toLower" => "toLowerCase",
            other => other,
        };
        Operation::ALL
            .iter()
            .find(|known| known.0 == name)
            .map(|known| known.1)
    }

    pub(crate) fn takes_type(self) -> bool {
        use Operation::*;
        matches!(
            self,
            IsKindOf | IsTypeOf | AsType | SelectByKind | SelectByType
        )
    }
}
