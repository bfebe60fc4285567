// Picks each token as tree-sitter does: from the grammar's scanner, or else from its lexer and its keywords.
#include "cursor.h"
#include "tables.h"
#include <string.h>

// The lexer's state at the end of an extra that is no single token.
#define NO_LEX_STATE 0xFFFF

typedef struct {
  TSSymbol symbol;
  bool is_keyword;
  uint32_t start, end;
} Token;

typedef struct {
  const TSLanguage *grammar;
  Cursor cursor;
  void *scanner;
  // The scanner's state after the last token that it gave.
  char saved[TREE_SITTER_SERIALIZATION_BUFFER_SIZE];
  unsigned saved_length;
  bool has_saved;
} Tokens;

static bool stays_in(const TSLanguage *grammar, TSStateId state, TSSymbol token) {
  TSParseAction action;
  return find_actions(grammar, state, token, &action) > 0 && action.type == TSParseActionTypeShift &&
         (action.shift.extra || action.shift.state == state);
}

static bool scan_token(Tokens *self, TSStateId state, unsigned scan_state, uint32_t at, Token *token) {
  const TSLanguage *grammar = self->grammar;
  Cursor *cursor = &self->cursor;
  const bool *wanted = grammar->external_scanner.states + scan_state * grammar->external_token_count;
  grammar->external_scanner.deserialize(self->scanner, self->has_saved ? self->saved : NULL, self->saved_length);
  if (!grammar->external_scanner.scan(self->scanner, begin_token(cursor, at), wanted)) return false;
  end_token(cursor);
  const TSSymbol symbol = grammar->external_scanner.symbol_map[cursor->lexer.result_symbol];

  char after[TREE_SITTER_SERIALIZATION_BUFFER_SIZE];
  const unsigned length = grammar->external_scanner.serialize(self->scanner, after);
  const bool is_same = length == self->saved_length && memcmp(after, self->saved, length) == 0;
  // An empty token that changes nothing would come for ever.
  if (is_same && cursor->token_end <= at && stays_in(grammar, state, symbol)) return false;
  memcpy(self->saved, after, length);
  self->saved_length = length;
  self->has_saved = true;
  *token = (Token){symbol, false, cursor->token_start, cursor->token_end};
  return true;
}

static void recognise_keyword(Tokens *self, TSStateId state, Token *word) {
  Cursor *cursor = &self->cursor;
  if (!self->grammar->keyword_lex_fn(begin_token(cursor, word->start), 0) || cursor->token_end != word->end) return;
  const TSSymbol keyword = cursor->lexer.result_symbol;
  if (!look_up(self->grammar, state, keyword) && !is_reserved(self->grammar, state, keyword)) return;
  word->symbol = keyword;
  word->is_keyword = true;
}

static bool read_token(Tokens *self, TSStateId state, uint32_t at, Token *token) {
  const TSLexerMode mode = mode_in(self->grammar, state);
  Cursor *cursor = &self->cursor;
  if (mode.lex_state == NO_LEX_STATE) return false;
  if (mode.external_lex_state && scan_token(self, state, mode.external_lex_state, at, token)) return true;
  if (!self->grammar->lex_fn(begin_token(cursor, at), mode.lex_state)) return false;
  end_token(cursor);
  *token = (Token){cursor->lexer.result_symbol, false, cursor->token_start, cursor->token_end};
  if (token->symbol != 0 && token->symbol == self->grammar->keyword_capture_token) recognise_keyword(self, state, token);
  return true;
}
