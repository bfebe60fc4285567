// The two tokens that a regular expression cannot describe: a Func's Python body, and the place of a missing `}`.

#include "tree_sitter/parser.h"

enum TokenType { PYTHON_BODY, UNCLOSED };

// CPython refuses f-strings that nest deeper. The bound keeps this file's recursion off the end of the stack.
#define MAX_STRING_NESTING 150

// Enough of a word to tell the keywords and string prefixes from everything else.
typedef struct {
  char letters[8];
  unsigned length;
} Word;

typedef struct {
  int32_t quote;
  bool triple;
  bool formatted;
  bool raw;
  unsigned nesting;
} Literal;

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static bool accept(TSLexer *lexer, int32_t character) {
  if (lexer->lookahead != character) return false;
  advance(lexer);
  return true;
}

static bool is_line_end(int32_t c) { return c == '\n' || c == '\r'; }
static bool is_blank(int32_t c) { return c == ' ' || c == '\t' || c == '\f' || c == 0xA0; }
static bool is_quote(int32_t c) { return c == '"' || c == '\''; }

static bool is_word_part(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c > 0xA0;
}

static Word read_word(TSLexer *lexer) {
  Word word = {{0}, 0};
  for (; is_word_part(lexer->lookahead); advance(lexer)) {
    if (word.length < sizeof word.letters) word.letters[word.length++] = lexer->lookahead < 0x80 ? lexer->lookahead : '?';
  }
  return word;
}

// `words` is a list in which each word is followed by a space.
static bool is_one_of(Word word, const char *words) {
  while (*words) {
    unsigned length = 0;
    while (length < word.length && words[length] == word.letters[length]) length++;
    if (length == word.length && words[length] == ' ') return true;
    while (*words++ != ' ') {}
  }
  return false;
}

static void skip_comment(TSLexer *lexer) {
  while (!lexer->eof(lexer) && !is_line_end(lexer->lookahead)) advance(lexer);
}

static void skip_string(TSLexer *lexer, Word prefix, unsigned nesting);

// Skips a word or a string with its prefix. Returns the word, which is empty after a string.
static Word skip_word_or_string(TSLexer *lexer, unsigned nesting) {
  Word word = read_word(lexer);
  if (!is_quote(lexer->lookahead)) return word;
  skip_string(lexer, word, nesting);
  return (Word){{0}, 0};
}

// Skips an f-string's `{expression:format}` from after its `{`.
static void skip_replacement_field(TSLexer *lexer, Literal literal) {
  if (++literal.nesting > MAX_STRING_NESTING) return;
  unsigned brackets = 0;
  while (!lexer->eof(lexer) && !(lexer->lookahead == ':' && brackets == 0)) {
    int32_t c = lexer->lookahead;
    if (is_word_part(c) || is_quote(c)) {
      skip_word_or_string(lexer, literal.nesting);
    } else if (c == '#') {
      skip_comment(lexer);
    } else {
      advance(lexer);
      if (c == '(' || c == '[' || c == '{') brackets++;
      else if ((c == ')' || c == ']' || c == '}') && brackets > 0) brackets--;
      else if (c == '}') return;
    }
  }
  while (!lexer->eof(lexer) && !accept(lexer, '}')) {
    if (!literal.triple && lexer->lookahead == literal.quote) return;
    if (accept(lexer, '{')) skip_replacement_field(lexer, literal);
    else advance(lexer);
  }
}

static void skip_escape(TSLexer *lexer, Literal literal) {
  if (literal.formatted && !literal.raw && accept(lexer, 'N')) {
    accept(lexer, '{');
  } else if (accept(lexer, '\r')) {
    accept(lexer, '\n');
  } else if (!lexer->eof(lexer) && lexer->lookahead != '{') {
    advance(lexer);
  }
}

// A one-line string that lacks its closing quote ends with its line, so that the mistake stays there.
static void skip_string(TSLexer *lexer, Word prefix, unsigned nesting) {
  for (unsigned i = 0; i < prefix.length; i++) prefix.letters[i] |= 'a' - 'A';
  Literal literal = {
      .quote = lexer->lookahead,
      .formatted = is_one_of(prefix, "f fr rf t tr rt "),
      .raw = prefix.length == 2,
      .nesting = nesting,
  };
  advance(lexer);
  if (accept(lexer, literal.quote)) {
    if (!accept(lexer, literal.quote)) return;
    literal.triple = true;
  }
  while (!lexer->eof(lexer) && (literal.triple || !is_line_end(lexer->lookahead))) {
    if (accept(lexer, literal.quote)) {
      if (!literal.triple || (accept(lexer, literal.quote) && accept(lexer, literal.quote))) return;
    } else if (accept(lexer, '\\')) {
      skip_escape(lexer, literal);
    } else if (literal.formatted && accept(lexer, '{')) {
      if (!accept(lexer, '{')) skip_replacement_field(lexer, literal);
    } else {
      advance(lexer);
    }
  }
}

// Whether `word`, just read, and the text after it begin a top-level block. No valid Python looks like that.
static bool begins_block(TSLexer *lexer, Word word) {
  if (!is_one_of(word, "Include Private Task Func Route ")) return false;
  while (is_blank(lexer->lookahead)) advance(lexer);
  if (lexer->lookahead == '{') return true;
  if (!is_word_part(lexer->lookahead) || is_one_of(word, "Private ")) return false;
  return !is_one_of(read_word(lexer), "and as async else for from if import in is not or ");
}

// The body ends at its matching brace, or, when there is none, at the next top-level block or the end of the file.
static void scan_python_body(TSLexer *lexer) {
  unsigned braces = 0;
  bool starts_line = false;
  while (!lexer->eof(lexer) && !(lexer->lookahead == '}' && braces == 0)) {
    int32_t c = lexer->lookahead;
    if (is_word_part(c) || is_quote(c)) {
      if (starts_line) lexer->mark_end(lexer);
      Word word = skip_word_or_string(lexer, 0);
      if (starts_line && begins_block(lexer, word)) return;
    } else if (c == '#') {
      skip_comment(lexer);
    } else {
      advance(lexer);
      if (c == '{') braces++;
      else if (c == '}') braces--;
    }
    starts_line = is_line_end(c) || (starts_line && is_blank(c));
  }
  lexer->mark_end(lexer);
}

static bool scan_unclosed(TSLexer *lexer) {
  lexer->mark_end(lexer);
  while (is_blank(lexer->lookahead) || is_line_end(lexer->lookahead)) advance(lexer);
  int32_t c = lexer->lookahead;
  if (c != 'I' && c != 'P' && c != 'T' && c != 'F' && c != 'R') return lexer->eof(lexer);
  return begins_block(lexer, read_word(lexer));
}

bool tree_sitter_orch_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  // While it recovers from an error, the parser offers every token at once.
  if (valid[PYTHON_BODY] && valid[UNCLOSED]) return false;
  if (valid[PYTHON_BODY]) {
    lexer->result_symbol = PYTHON_BODY;
    scan_python_body(lexer);
    return true;
  }
  lexer->result_symbol = UNCLOSED;
  return scan_unclosed(lexer);
}

void *tree_sitter_orch_external_scanner_create(void) { return NULL; }
void tree_sitter_orch_external_scanner_destroy(void *payload) {}
unsigned tree_sitter_orch_external_scanner_serialize(void *payload, char *buffer) { return 0; }
void tree_sitter_orch_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {}
