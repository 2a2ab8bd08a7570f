package org.pitchwork.fuzzy;

/** Whose FCL a word is, where jFuzzyLogic and fuzzylite give it different meanings. */
enum Dialect {
  JFUZZYLOGIC,
  FUZZYLITE,
  EITHER
}
