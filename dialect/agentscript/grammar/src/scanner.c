// Turns indentation into tokens, and finds where a template ends.
#include "tree_sitter/parser.h"
#include <stdlib.h>
#include <string.h>

enum Token {
  LINE,
  INDENT,
  DEDENT,
  TEMPLATE_TEXT,
  OPEN_PAREN,
  OPEN_BRACKET,
  OPEN_BRACE,
  OPEN_INTERPOLATION,
  CLOSE_PAREN,
  CLOSE_BRACKET,
  CLOSE_BRACE,
  RECOVERY,
  ALWAYS,
};

enum { TAB_WIDTH = 4, MAX_LEVELS = 250 };

typedef struct {
  uint16_t open_brackets;
  uint16_t level;
  // The indentation of the latest line at each level. That of level 0 is always 0.
  uint16_t widths[MAX_LEVELS];
} Scanner;

typedef struct {
  uint16_t width;
  bool follows_comment;
} NextLine;

static bool is_blank(int32_t c) { return c == ' ' || c == '\t' || c == '\r' || c == 0xA0; }

static bool is_closer(int32_t c) { return c == ')' || c == ']' || c == '}'; }

static bool emit(TSLexer *lexer, enum Token token) {
  lexer->result_symbol = token;
  return true;
}

// From a line break, moves to the next line's first character. Comment lines that are indented by less than
// `comment_limit` are passed over. The end of the file has width 0.
static NextLine find_next_line(TSLexer *lexer, uint32_t comment_limit) {
  NextLine line = {0, false};
  for (; !lexer->eof(lexer); lexer->advance(lexer, false)) {
    if (lexer->lookahead == '#' && line.width < comment_limit) {
      line.follows_comment = true;
      while (lexer->lookahead != '\n' && !lexer->eof(lexer)) lexer->advance(lexer, false);
      if (lexer->eof(lexer)) break;
    }
    if (lexer->lookahead == '\n') line.width = 0;
    else if (!is_blank(lexer->lookahead)) return line;
    else if (line.width < UINT16_MAX - TAB_WIDTH) line.width += lexer->lookahead == '\t' ? TAB_WIDTH : 1;
  }
  line.width = 0;
  return line;
}

// Decides what lies between two lines. The token's end is marked at the line break, and the lexer stands at `next`.
static bool scan_between_lines(Scanner *scanner, TSLexer *lexer, NextLine next) {
  uint16_t width = scanner->widths[scanner->level];
  bool continues = next.width > width || (next.width == width && is_closer(lexer->lookahead));
  if (scanner->open_brackets > 0 && continues) return false;
  scanner->open_brackets = 0;

  if (next.width > width && scanner->level + 1 < MAX_LEVELS) {
    scanner->widths[++scanner->level] = next.width;
    return emit(lexer, INDENT);
  }
  // A line that is indented less than its sibling, but more than their parent, stays a child of that parent.
  if (scanner->level > 0 && next.width <= scanner->widths[scanner->level - 1]) {
    scanner->level--;
    return emit(lexer, DEDENT);
  }
  if (next.follows_comment || lexer->eof(lexer)) return false;
  scanner->widths[scanner->level] = next.width;
  lexer->mark_end(lexer);
  return emit(lexer, LINE);
}

static bool open_bracket(Scanner *scanner, TSLexer *lexer, enum Token token) {
  lexer->mark_end(lexer);
  scanner->open_brackets++;
  return emit(lexer, token);
}

// A template goes on for as long as lines are indented more than the one that holds its `|`.
static bool scan_template(Scanner *scanner, TSLexer *lexer) {
  uint16_t width = scanner->widths[scanner->level];
  for (bool has_text = false;; has_text = true) {
    lexer->mark_end(lexer);
    if (lexer->lookahead == '\n' || lexer->lookahead == '\r' || lexer->eof(lexer)) {
      NextLine next = find_next_line(lexer, width + 1);
      if (next.width > width) continue;
      return has_text ? emit(lexer, TEMPLATE_TEXT) : scan_between_lines(scanner, lexer, next);
    }
    bool is_brace = lexer->lookahead == '{';
    lexer->advance(lexer, false);
    if (!is_brace || lexer->lookahead != '!') continue;
    if (has_text) return emit(lexer, TEMPLATE_TEXT);
    lexer->advance(lexer, false);
    return open_bracket(scanner, lexer, OPEN_INTERPOLATION);
  }
}

// Brackets are counted, because a line break between them may be only a space.
static bool scan_bracket(Scanner *scanner, TSLexer *lexer, const bool *valid, bool follows_blank) {
  static const char BRACKETS[] = "([{ )]}";
  enum Token token = OPEN_PAREN;
  while (token <= CLOSE_BRACE && BRACKETS[token - OPEN_PAREN] != lexer->lookahead) token++;
  if (token > CLOSE_BRACE) return false;
  lexer->advance(lexer, false);
  if (token == OPEN_BRACE && lexer->lookahead == '!') {
    // In a string, the blanks before it are text.
    if (follows_blank) return false;
    lexer->advance(lexer, false);
    token = OPEN_INTERPOLATION;
  }
  if (!valid[token]) return false;
  if (token < CLOSE_PAREN) return open_bracket(scanner, lexer, token);
  if (scanner->open_brackets > 0) scanner->open_brackets--;
  return emit(lexer, token);
}

bool tree_sitter_agentscript_external_scanner_scan(void *scanner, TSLexer *lexer, const bool *valid) {
  if (valid[TEMPLATE_TEXT] && !valid[RECOVERY]) return scan_template(scanner, lexer);

  bool follows_blank = is_blank(lexer->lookahead);
  while (is_blank(lexer->lookahead)) lexer->advance(lexer, true);
  if (lexer->lookahead != '\n' && !lexer->eof(lexer)) return scan_bracket(scanner, lexer, valid, follows_blank);

  // These tokens come whether or not the parser expects them, so that a mistake stays on its own line.
  lexer->mark_end(lexer);
  return scan_between_lines(scanner, lexer, find_next_line(lexer, UINT32_MAX));
}

void *tree_sitter_agentscript_external_scanner_create(void) { return calloc(1, sizeof(Scanner)); }

void tree_sitter_agentscript_external_scanner_destroy(void *scanner) { free(scanner); }

unsigned tree_sitter_agentscript_external_scanner_serialize(void *payload, char *buffer) {
  const Scanner *scanner = payload;
  unsigned size = sizeof(Scanner) - (MAX_LEVELS - 1 - scanner->level) * sizeof(uint16_t);
  memcpy(buffer, scanner, size);
  return size;
}

void tree_sitter_agentscript_external_scanner_deserialize(void *payload, const char *buffer, unsigned size) {
  Scanner *scanner = payload;
  scanner->open_brackets = scanner->level = 0;
  if (size > 0) memcpy(scanner, buffer, size);
}
