// The tokens that need a look ahead: the fences of front matter, text up to a tag, and comments.
#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

enum Token { FRONT_MATTER_AHEAD, TEMPLATE_AHEAD, CLOSING_FENCE, TEXT, COMMENT, UNCLOSED };

// The dialect reads no further than this many mistakes, so the tags after them would be parsed for nothing.
#define MOST_UNCLOSED 100

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static bool take(TSLexer *lexer, int32_t character) {
  if (lexer->lookahead != character) return false;
  advance(lexer);
  return true;
}

static void take_blanks(TSLexer *lexer) {
  while (take(lexer, ' ') || take(lexer, '\t') || take(lexer, '\r')) {}
}

static bool take_fence(TSLexer *lexer) {
  if (!(take(lexer, '-') && take(lexer, '-') && take(lexer, '-'))) return false;
  take_blanks(lexer);
  return lexer->lookahead == '\n' || lexer->eof(lexer);
}

static bool take_line(TSLexer *lexer) {
  while (lexer->lookahead != '\n' && !lexer->eof(lexer)) advance(lexer);
  return take(lexer, '\n');
}

// Comments and blank lines may stand before it.
static bool is_front_matter_ahead(TSLexer *lexer) {
  while (lexer->lookahead != '-') {
    if (lexer->lookahead == '#') {
      if (!take_line(lexer)) return false;
    } else {
      take_blanks(lexer);
      if (!take(lexer, '\n')) return false;
    }
  }
  if (!take_fence(lexer)) return false;
  while (take_line(lexer)) {
    if (take_fence(lexer)) return true;
  }
  return false;
}

// After `{{!`. One that starts with `--` must end with `--`, and the same two dashes can do both.
static void take_comment(TSLexer *lexer) {
  bool is_long = take(lexer, '-') && take(lexer, '-');
  int dashes = is_long ? 2 : 0;
  while (!lexer->eof(lexer)) {
    if (take(lexer, '-')) {
      dashes++;
      continue;
    }
    bool may_end = !is_long || dashes >= 2;
    dashes = 0;
    bool has_tilde = take(lexer, '~');
    if (take(lexer, '}')) {
      if (may_end && take(lexer, '}')) return;
    } else if (!has_tilde) {
      advance(lexer);
    }
  }
}

// One backslash before `{{` makes it text. A second one takes that back.
static bool scan_text_or_comment(TSLexer *lexer) {
  bool has_text = false;
  int backslashes = 0;
  lexer->result_symbol = TEXT;
  for (;; has_text = true) {
    lexer->mark_end(lexer);
    if (lexer->eof(lexer)) return has_text;
    if (!take(lexer, '{')) {
      backslashes = lexer->lookahead == '\\' ? backslashes + 1 : 0;
      advance(lexer);
      continue;
    }
    if (take(lexer, '{') && backslashes != 1) break;
    backslashes = 0;
  }
  if (has_text) return true;
  take(lexer, '~');
  if (!take(lexer, '!')) return false;
  take_comment(lexer);
  lexer->mark_end(lexer);
  lexer->result_symbol = COMMENT;
  return true;
}

static bool scan_rest_as_text(TSLexer *lexer) {
  if (lexer->eof(lexer)) return false;
  while (take_line(lexer)) {}
  lexer->mark_end(lexer);
  lexer->result_symbol = TEXT;
  return true;
}

bool tree_sitter_prompt_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  unsigned char *unclosed_tags = payload;
  lexer->mark_end(lexer);
  if (valid[FRONT_MATTER_AHEAD]) {
    lexer->result_symbol = is_front_matter_ahead(lexer) ? FRONT_MATTER_AHEAD : TEMPLATE_AHEAD;
    return true;
  }
  if (valid[TEXT]) return *unclosed_tags > MOST_UNCLOSED ? scan_rest_as_text(lexer) : scan_text_or_comment(lexer);
  if (valid[CLOSING_FENCE]) {
    lexer->result_symbol = CLOSING_FENCE;
    if (!take(lexer, '\n') || !take_fence(lexer)) return false;
    lexer->mark_end(lexer);
    return true;
  }
  if (!valid[UNCLOSED] || !(lexer->eof(lexer) || (take(lexer, '{') && take(lexer, '{')))) return false;
  lexer->result_symbol = UNCLOSED;
  ++*unclosed_tags;
  return true;
}

void *tree_sitter_prompt_external_scanner_create(void) { return ts_calloc(1, 1); }
void tree_sitter_prompt_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_prompt_external_scanner_serialize(void *payload, char *buffer) {
  *buffer = *(char *)payload;
  return 1;
}

void tree_sitter_prompt_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
  *(char *)payload = length > 0 ? *buffer : 0;
}
