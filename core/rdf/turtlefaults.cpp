#include "core/rdf/turtlefaults.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/prefixes.h"

namespace steward {
namespace {

QString describeStray(const QString &character)
{
    if (QStringView(u"“”‘’„").contains(character))
        return Tr::tr("%1 is a curly quote. Use a straight one: \"").arg(character);
    if (character == u"/") {
        return Tr::tr("A slash cannot stand here. Start a comment with #, and write a name that "
                      "holds a slash in full, between < and >.");
    }
    if (character.isEmpty() || character.front().isSpace() || !character.front().isPrint()) {
        const uint code = character.isEmpty() ? 0 : character.front().unicode();
        return Tr::tr("There is an invisible character here (%1). Delete it.")
            .arg(QString::asprintf("U+%04X", code));
    }
    return Tr::tr("The character %1 cannot stand here.").arg(character);
}

QString describeEarlyEnd(Expected expected)
{
    switch (expected) {
    case Expected::DirectiveEnd:
    case Expected::BlockEnd:
        return Tr::tr("The file ends without its final dot.");
    case Expected::BracketEnd:
        return Tr::tr("The file ends before a closing ].");
    case Expected::ListEnd:
        return Tr::tr("The file ends before a closing ).");
    default:
        return Tr::tr("The file ends in the middle of a record.");
    }
}

} // namespace

bool isPunctuation(Expected expected)
{
    return expected >= Expected::DirectiveEnd;
}

QString describeUnexpected(Expected expected, const Token &token, std::string_view tokenText)
{
    const QString text = QString::fromStdString(std::string(tokenText));
    const QString found = shortened(text);
    if (token.kind == Token::Kind::Stray)
        return describeStray(text);
    if (token.kind == Token::Kind::End)
        return describeEarlyEnd(expected);
    switch (expected) {
    case Expected::Subject:
        return Tr::tr("A record cannot start with '%1'. Check the punctuation before it.")
            .arg(found);
    case Expected::Predicate:
        return Tr::tr("A field name such as dct:title is expected, not '%1'. Check the "
                      "punctuation before it.")
            .arg(found);
    case Expected::Value:
        return Tr::tr("A value is expected, not '%1'. Text goes between quotes, and an address "
                      "between < and >. Check the punctuation before it too.")
            .arg(found);
    case Expected::Datatype:
        return Tr::tr("A type such as xsd:date is expected after ^^, not '%1'.").arg(found);
    case Expected::PrefixName:
        return Tr::tr("A prefix that ends in a colon is expected, not '%1'.").arg(found);
    case Expected::Address:
        return Tr::tr("An address between < and > is expected, not '%1'.").arg(found);
    case Expected::DirectiveEnd:
        return Tr::tr("This declaration needs a dot at its end.");
    case Expected::BlockEnd:
        return Tr::tr("A semicolon, comma or dot is missing before '%1'.").arg(found);
    case Expected::BracketEnd:
        return Tr::tr("A semicolon, comma or closing ] is missing before '%1'.").arg(found);
    case Expected::ListEnd:
        return Tr::tr("A closing ) is missing before '%1'.").arg(found);
    }
    return {};
}

QString describeFault(const Token &token, std::string_view wholeText)
{
    const std::string_view fault = wholeText.substr(token.faultOffset);
    if (token.fault == Token::Fault::BadEscape) {
        return Tr::tr("This backslash does not start a valid code. Write a backslash itself as "
                      "\\\\ in text, and as %5C in an address.");
    }
    if (token.kind == Token::Kind::String) {
        return Tr::tr("This text has no closing quote. Text of several lines goes between three "
                      "quotes: \"\"\"");
    }
    if (token.fault == Token::Fault::Unclosed)
        return Tr::tr("This address has no closing >.");
    if (uchar(fault.front()) <= ' ')
        return Tr::tr("An address cannot hold a space. Remove it, or write it as %1.").arg(u"%20");
    return Tr::tr("An address cannot hold the character %1.").arg(QLatin1Char(fault.front()));
}

QString describeNestingLimit(int limit)
{
    return Tr::tr("The brackets here are nested deeper than the limit of %1 levels.").arg(limit);
}

QString describeUndeclaredPrefix(const QString &prefix)
{
    const std::string iri = namespaceOf(prefix.toStdString(), wellKnownPrefixes());
    if (iri.empty()) {
        return Tr::tr("The prefix '%1:' is not declared. Add an @prefix line for it at the top, "
                      "or write the address between < and >.")
            .arg(shortened(prefix));
    }
    return Tr::tr("The prefix '%1:' is not declared. Add this line at the top: @prefix %1: <%2> .")
        .arg(prefix, QString::fromStdString(iri));
}

} // namespace steward
