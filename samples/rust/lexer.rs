//! Splits arithmetic expressions into tokens without copying them.
use std::fmt::{self, Display};

const MAX_TOKENS: usize = 1_024;

/// One piece of an expression, borrowed from the [`Lexer`] input.
#[derive(Debug, Clone, PartialEq)]
pub enum Token<'src> {
    Number(f64),
    Name(&'src str),
    Symbol { op: char, binary: bool },
}

pub struct Lexer<'src> {
    rest: &'src str,
}

impl<'src> Lexer<'src> {
    /// Consumes characters for as long as `keep` accepts them.
    fn eat<F: Fn(char) -> bool>(&mut self, keep: F) -> &'src str {
        let end = self.rest.find(|c| !keep(c)).unwrap_or(self.rest.len());
        let (head, tail) = self.rest.split_at(end);
        self.rest = tail;
        head
    }

    pub fn token(&mut self) -> Option<Token<'src>> {
        self.eat(|c| c == ' ' || c == '\t'); // blanks mean nothing
        Some(match self.rest.chars().next()? {
            '0'..='9' => Token::Number(self.eat(|c| c.is_numeric()).parse().ok()?),
            c if c.is_alphabetic() => Token::Name(self.eat(char::is_alphanumeric)),
            op => {
                self.rest = &self.rest[op.len_utf8()..];
                Token::Symbol { op, binary: !matches!(op, '(' | ')') }
            }
        })
    }
}

impl Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(value) if *value >= 1.5e6 => write!(f, "{value:e}"),
            Self::Symbol { op, binary: true } => write!(f, "operator \"{op}\""),
            other => write!(f, "{:?}", other),
        }
    }
}

macro_rules! lex {
    ($text:expr) => {
        Lexer { rest: $text }
    };
}

fn main() {
    let mut count = 0x00_usize;
    'inputs: for text in ["2 * (width + 40)", r"area / 3"] {
        let mut lexer = lex!(text);
        while let Some(token) = lexer.token() {
            /* The limit is shared by all the inputs. */
            if count >= MAX_TOKENS {
                break 'inputs;
            }
            count += 1;
            print!("{count:>3}\t{token}\n");
        }
    }
}
