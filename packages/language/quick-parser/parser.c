// Runs a tree-sitter grammar as a plain LR parser, which makes only the nodes that can be seen. It gives up wherever
// tree-sitter would do more than that: at a mistake, and at a choice between readings. docs/parsing.md has the reasons.
#include "tokens.h"
#include <stdlib.h>

// What an extra has, so that it takes none from the rule around it.
#define NO_FIELD 0xFFFF

// quick-parser.ts reads these. Nodes are linked by their indexes. That of the root is 0, which so stands for none.
typedef struct {
  uint32_t type, field, start, end, first_child, next_sibling;
} Node;

// A token or a rule on the stack. Its parent may give it an alias, so only that decides whether it is a node.
typedef struct {
  TSStateId state;
  TSSymbol symbol;
  bool is_extra;
  uint32_t start, end, first_child, last_child, height;
} Part;

typedef struct {
  Tokens tokens;
  Part *stack;
  Node *nodes;
  uint32_t depth, node_count, stack_room, node_room;
} Parser;

static bool make_room(void **items, uint32_t *room, uint32_t needed, size_t size) {
  if (needed <= *room) return true;
  void *grown = needed < SIZE_MAX / 2 / size ? realloc(*items, 2 * needed * size) : NULL;
  if (!grown) return false;
  *items = grown;
  *room = 2 * needed;
  return true;
}

// Makes `child` a node of `parent`, or hands over its own nodes if it is hidden.
static void adopt(Parser *self, Part *parent, Part child, TSSymbol alias, TSFieldId field) {
  const TSLanguage *grammar = self->tokens.grammar;
  Node *nodes = self->nodes;
  if (alias || grammar->symbol_metadata[child.symbol].visible) {
    const TSSymbol type = grammar->public_symbol_map[alias ? alias : child.symbol];
    nodes[self->node_count] = (Node){type, 0, child.start, child.end, child.first_child, 0};
    child.first_child = child.last_child = self->node_count++;
    child.height++;
  }
  if (!child.first_child) return;
  for (uint32_t index = child.first_child; field && index; index = nodes[index].next_sibling) {
    if (!nodes[index].field) nodes[index].field = field;
  }
  if (parent->first_child) nodes[parent->last_child].next_sibling = child.first_child;
  else parent->first_child = child.first_child;
  parent->last_child = child.last_child;
  if (parent->height < child.height) parent->height = child.height;
}

static bool reduce(Parser *self, TSParseAction action) {
  const TSLanguage *grammar = self->tokens.grammar;
  const uint16_t production = action.reduce.production_id;
  Part *stack = self->stack;
  uint32_t first = self->depth, end = self->depth;
  for (unsigned left = action.reduce.child_count; left > 0;) left -= !stack[--first].is_extra;
  while (end > first && stack[end - 1].is_extra) end--;
  if (!make_room((void **)&self->nodes, &self->node_room, self->node_count + end - first, sizeof(Node))) return false;

  Part parent = {look_up(grammar, stack[first - 1].state, action.reduce.symbol), action.reduce.symbol};
  parent.end = stack[end - 1].end;
  parent.start = end > first ? stack[first].start : parent.end;
  for (uint32_t index = first, child = 0; index < end; child += !stack[index++].is_extra) {
    if (stack[index].is_extra) adopt(self, &parent, stack[index], 0, NO_FIELD);
    else adopt(self, &parent, stack[index], alias_of(grammar, production, child), field_of(grammar, production, child));
  }

  // Extras after the last child stay outside.
  const uint32_t extras = self->depth - end;
  if (extras > 0) memmove(stack + first + 1, stack + end, extras * sizeof(Part));
  stack[first] = parent;
  self->depth = first + 1 + extras;
  for (uint32_t index = first + 1; index < self->depth; index++) stack[index].state = parent.state;
  return true;
}

// The root takes in the extras around it, and reaches to the end of the text.
static bool accept(Parser *self, uint32_t end, uint32_t max_height) {
  if (!make_room((void **)&self->nodes, &self->node_room, self->node_count + self->depth, sizeof(Node))) return false;
  Part root = {0};
  for (Part *part = self->stack + 1; part < self->stack + self->depth; part++) {
    // Where an empty root starts depends on how it came to be empty.
    if (!part->is_extra && part->start == part->end) return false;
    if (part->is_extra) {
      adopt(self, &root, *part, 0, NO_FIELD);
      continue;
    }
    root.symbol = self->tokens.grammar->public_symbol_map[part->symbol];
    // The end of the text is a hidden symbol in every grammar.
    part->symbol = ts_builtin_sym_end;
    adopt(self, &root, *part, 0, 0);
  }
  self->nodes[0] = (Node){root.symbol, 0, self->stack[1].start, end, root.first_child, 0};
  return root.height < max_height;
}

static bool run(Parser *self, uint32_t max_height) {
  const TSLanguage *grammar = self->tokens.grammar;
  Token token;
  if (!make_room((void **)&self->stack, &self->stack_room, 32, sizeof(Part))) return false;
  self->stack[self->depth++] = (Part){FIRST_STATE};
  if (!read_token(&self->tokens, FIRST_STATE, 0, &token)) return false;

  while (make_room((void **)&self->stack, &self->stack_room, self->depth + 1, sizeof(Part))) {
    const TSStateId state = self->stack[self->depth - 1].state;
    TSParseAction action;
    const unsigned choices = find_actions(grammar, state, token.symbol, &action);
    if (choices == 0 && token.is_keyword && !is_reserved(grammar, state, token.symbol)) {
      token = (Token){grammar->keyword_capture_token, false, token.start, token.end};
    } else if (choices != 1) {
      return false;
    } else if (action.type == TSParseActionTypeReduce) {
      if (!reduce(self, action)) return false;
    } else if (action.type == TSParseActionTypeShift) {
      const TSStateId next = action.shift.extra ? state : action.shift.state;
      self->stack[self->depth++] = (Part){next, token.symbol, action.shift.extra, token.start, token.end};
      if (!read_token(&self->tokens, next, token.end, &token)) return false;
    } else {
      return action.type == TSParseActionTypeAccept && accept(self, token.end, max_height);
    }
  }
  return false;
}

// Gives the nodes, which the caller frees, or nothing. It also gives up on a tree with `max_height` levels below its root.
__attribute__((visibility("default"))) Node *quick_parse(const TSLanguage *grammar, const uint16_t *text,
                                                         uint32_t length, uint32_t max_height) {
  if (!prepare_tables()) return NULL;
  Parser self = {{grammar, cursor_on(text, length)}, .node_count = 1};
  const bool has_scanner = grammar->external_scanner.states != NULL;
  if (has_scanner && grammar->external_scanner.create) self.tokens.scanner = grammar->external_scanner.create();
  const bool is_parsed = run(&self, max_height);
  if (self.tokens.scanner && grammar->external_scanner.destroy) grammar->external_scanner.destroy(self.tokens.scanner);
  free(self.stack);
  if (is_parsed) return self.nodes;
  free(self.nodes);
  return NULL;
}
