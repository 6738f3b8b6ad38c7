#include "core/repair/syntax/escapemender.h"

#include "core/base/tr.h"
#include "core/rdf/turtlefaults.h"
#include "core/repair/syntax/textscan.h"

#include <charconv>
#include <optional>

namespace steward::syntax {
namespace {

constexpr size_t shortCodeLength = 6;

/// The number in a `\u` or `\U` code.
std::optional<char32_t> codeAt(std::string_view value, size_t at)
{
    if (!hasAt(value, at, "\\u") && !hasAt(value, at, "\\U"))
        return {};
    const ptrdiff_t length = value[at + 1] == 'u' ? 4 : 8;
    const std::string_view digits = value.substr(at + 2, length);
    quint32 code = 0;
    const char *end = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
    return end - digits.data() == length ? std::optional<char32_t>(code) : std::nullopt;
}

bool isValidEscape(std::string_view value, size_t at)
{
    return isOneOf(byteAt(value, at + 1), "tbnrf\"'\\") || codeAt(value, at);
}

/// JSON writes a rare character as two codes; Turtle has one for it. Returns the bytes it used.
size_t mendCode(std::string_view value, size_t at, size_t base, RepairLog &log)
{
    const char32_t code = codeAt(value, at).value_or(0);
    if (code <= QChar::LastValidCodePoint && !QChar::isSurrogate(code))
        return 2;
    const QString cause = Tr::tr("This code does not stand for a character.");
    const char32_t low = codeAt(value, at + shortCodeLength).value_or(0);
    if (!QChar::isHighSurrogate(code) || !QChar::isLowSurrogate(low)
        || !hasAt(value, at + shortCodeLength, "\\u")) {
        log.report(base + at, cause);
        return 2;
    }
    const uint joined = QChar::surrogateToUcs4(char16_t(code), char16_t(low));
    log.replace(base + at, base + at + 2 * shortCodeLength,
                QString::asprintf("\\U%08X", joined).toStdString());
    log.report(base + at, cause, Tr::tr("Joined the two halves of the code."));
    return 2 * shortCodeLength;
}

} // namespace

size_t windowsPathIn(std::string_view value)
{
    if (value.starts_with("\\\\") || value.starts_with(".\\") || value.starts_with("..\\"))
        return 0;
    for (size_t at = value.find(":\\", 1); at != value.npos; at = value.find(":\\", at + 1)) {
        if (isAlphanumeric(value[at - 1]) && (at == 1 || !isAlphanumeric(value[at - 2])))
            return at - 1;
    }
    return value.npos;
}

void mendEscapes(size_t begin, size_t end, RepairLog &log)
{
    const std::string_view value = log.text().substr(begin, end - begin);
    size_t firstBad = value.find('\\');
    while (firstBad != value.npos && isValidEscape(value, firstBad))
        firstBad = value.find('\\', firstBad + 2);

    // In C:\temp\data the \t is no tab, as the \d gives away.
    const size_t path = firstBad == value.npos ? value.npos : windowsPathIn(value);
    for (size_t at = value.find('\\'); at != value.npos; at = value.find('\\', at)) {
        const bool isInPath = at >= path && !isOneOf(byteAt(value, at + 1), "\"'\\");
        if (at == 0 && path == 0 && value.starts_with("\\\\") && !hasAt(value, 2, "\\")) {
            log.insert(begin, "\\\\"); // A network path starts with two.
            at += 2;
        } else if (isInPath || !isValidEscape(value, at)) {
            log.insert(begin + at++, "\\");
        } else {
            at += mendCode(value, at, begin, log);
        }
    }
    if (firstBad != value.npos) {
        log.report(begin + firstBad, describeFault({.fault = Token::Fault::BadEscape}, value),
                   Tr::tr("Doubled the backslashes, so that they stay in the text."));
    }
}

} // namespace steward::syntax
