#pragma once

#include <string_view>

// Small questions about the bytes of broken Turtle. Any offset is safe, also one past the end.
namespace steward::syntax {

/// How far a guess looks ahead for the end of a value. It keeps the work linear.
constexpr size_t farthestLook = 20'000;

/// A zero byte past the end.
char byteAt(std::string_view text, size_t at);
bool isOneOf(char byte, std::string_view bytes);
bool isAlphanumeric(char byte);
/// White space, a control character or the end of the text.
bool isGap(char byte);
bool hasAt(std::string_view text, size_t at, std::string_view wanted);

size_t skipBlanks(std::string_view text, size_t at);
/// Moves `end` back over any of `bytes`, but not before `begin`.
size_t trimmedEnd(std::string_view text, size_t begin, size_t end, std::string_view bytes = " \t");
bool endsLine(std::string_view text, size_t at);
size_t lineEnd(std::string_view text, size_t at);
size_t nextLine(std::string_view text, size_t at);
/// The line end that the text uses.
std::string_view lineBreakOf(std::string_view text);

/// Whether what stands at `at` can follow a closing quote: a language, a type, punctuation.
bool canFollowText(std::string_view text, size_t at);
/// Whether the line from `at` reads as Turtle rather than as prose.
bool readsAsTurtle(std::string_view text, size_t at);

} // namespace steward::syntax
