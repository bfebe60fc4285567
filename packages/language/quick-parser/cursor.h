// What a grammar's lexer and scanner read a text through. Positions are UTF-16 offsets.
#include "tree_sitter/parser.h"

#define BYTE_ORDER_MARK 0xFEFF

typedef struct {
  TSLexer lexer;
  const uint16_t *text;
  uint32_t length, position, token_start, token_end;
  bool is_end_marked;
  // The last column that was asked for, so that a long line is not counted again and again.
  uint32_t counted_to, column;
} Cursor;

static bool is_pair_at(const Cursor *self, uint32_t at) {
  return self->text[at] >> 10 == 0xD800 >> 10 && at + 1 < self->length && self->text[at + 1] >> 10 == 0xDC00 >> 10;
}

static void move_to(Cursor *self, uint32_t at) {
  self->position = at;
  if (at == self->length) self->lexer.lookahead = 0;
  else if (!is_pair_at(self, at)) self->lexer.lookahead = self->text[at];
  else self->lexer.lookahead = 0x10000 + ((self->text[at] & 0x3FF) << 10) + (self->text[at + 1] & 0x3FF);
}

static bool is_at_end(const TSLexer *lexer) { return ((Cursor *)lexer)->position == ((Cursor *)lexer)->length; }

static bool is_at_start(const TSLexer *lexer) { return ((Cursor *)lexer)->position == 0; }

static void advance(TSLexer *lexer, bool skips) {
  Cursor *self = (Cursor *)lexer;
  if (is_at_end(lexer)) return;
  move_to(self, self->position + (lexer->lookahead > 0xFFFF ? 2 : 1));
  if (skips) self->token_start = self->position;
}

static void mark_end(TSLexer *lexer) {
  Cursor *self = (Cursor *)lexer;
  self->token_end = self->position;
  self->is_end_marked = true;
}

// In characters, of which a byte order mark is none.
static uint32_t get_column(TSLexer *lexer) {
  Cursor *self = (Cursor *)lexer;
  uint32_t at = self->position, column = 0;
  for (; at > 0 && at != self->counted_to && self->text[at - 1] != '\n'; at--) {
    column += !is_pair_at(self, at - 1) && !(at == 1 && self->text[0] == BYTE_ORDER_MARK);
  }
  self->column = column + (at > 0 && at == self->counted_to ? self->column : 0);
  self->counted_to = self->position;
  return self->column;
}

static void ignore_log(const TSLexer *lexer, const char *format, ...) {}

static Cursor cursor_on(const uint16_t *text, uint32_t length) {
  return (Cursor){{0, 0, advance, mark_end, get_column, is_at_start, is_at_end, ignore_log}, text, length};
}

static TSLexer *begin_token(Cursor *self, uint32_t at) {
  move_to(self, at);
  self->token_start = at;
  self->is_end_marked = false;
  self->lexer.result_symbol = 0;
  if (at == 0 && self->lexer.lookahead == BYTE_ORDER_MARK) advance(&self->lexer, true);
  return &self->lexer;
}

static void end_token(Cursor *self) {
  if (!self->is_end_marked) self->token_end = self->position;
  if (self->token_end < self->token_start) self->token_start = self->token_end;
}
