// Questions to the tables of a generated grammar.
#include "tree_sitter/parser.h"
#include <stdlib.h>

#define FIRST_STATE 1
#define ABI_WITH_RESERVED_WORDS 15

// A row has a count of groups, each of which is a value, a count of symbols, and those symbols.
static uint16_t search(const uint16_t *row, TSSymbol symbol) {
  const uint16_t *at = row;
  for (uint16_t groups = *at++; groups > 0; groups--) {
    const uint16_t value = at[0], *end = at + 2 + at[1];
    for (at += 2; at < end; at++) {
      if (*at == symbol) return value;
    }
  }
  return 0;
}

// A search is slow, so answers are kept. No grammar is ever unloaded, and its rows stay where they are.
typedef struct {
  const uint16_t *row;
  TSSymbol symbol;
  uint16_t value;
} Answer;

#define ANSWER_COUNT 4096
static Answer *answers;

static bool prepare_tables(void) { return answers || (answers = calloc(ANSWER_COUNT, sizeof(Answer))); }

// For a token, the index of its actions. For any other symbol, the next state. 0 stands for none.
static uint16_t look_up(const TSLanguage *grammar, TSStateId state, TSSymbol symbol) {
  if (state < grammar->large_state_count) return grammar->parse_table[state * grammar->symbol_count + symbol];
  const uint16_t *row = grammar->small_parse_table + grammar->small_parse_table_map[state - grammar->large_state_count];
  Answer *answer = answers + (state * 157u + symbol) % ANSWER_COUNT;
  if (answer->row != row || answer->symbol != symbol) *answer = (Answer){row, symbol, search(row, symbol)};
  return answer->value;
}

// How many things the parser could do, and the last of them. A shift that repeats is only for reusing an old tree.
static unsigned find_actions(const TSLanguage *grammar, TSStateId state, TSSymbol token, TSParseAction *last) {
  const TSParseActionEntry *entry = grammar->parse_actions + look_up(grammar, state, token);
  unsigned count = 0;
  for (unsigned index = 1; index <= entry->entry.count; index++) {
    const TSParseAction action = entry[index].action;
    if (action.type == TSParseActionTypeShift && action.shift.repetition) continue;
    *last = action;
    count++;
  }
  return count;
}

static TSLexerMode mode_in(const TSLanguage *grammar, TSStateId state) {
  if (grammar->abi_version >= ABI_WITH_RESERVED_WORDS) return grammar->lex_modes[state];
  const TSLexMode mode = ((const TSLexMode *)grammar->lex_modes)[state];
  return (TSLexerMode){mode.lex_state, mode.external_lex_state, 0};
}

static bool is_reserved(const TSLanguage *grammar, TSStateId state, TSSymbol word) {
  const unsigned set = mode_in(grammar, state).reserved_word_set_id;
  for (unsigned index = 0; set > 0 && index < grammar->max_reserved_word_set_size; index++) {
    if (grammar->reserved_words[set * grammar->max_reserved_word_set_size + index] == word) return true;
  }
  return false;
}

// In these two, `child` does not count extras.
static TSSymbol alias_of(const TSLanguage *grammar, uint16_t production, unsigned child) {
  return production ? grammar->alias_sequences[production * grammar->max_alias_sequence_length + child] : 0;
}

static TSFieldId field_of(const TSLanguage *grammar, uint16_t production, unsigned child) {
  if (grammar->field_count == 0) return 0;
  const TSMapSlice slice = grammar->field_map_slices[production];
  for (unsigned index = slice.index; index < slice.index + slice.length; index++) {
    const TSFieldMapEntry entry = grammar->field_map_entries[index];
    if (!entry.inherited && entry.child_index == child) return entry.field_id;
  }
  return 0;
}
