#include "core/rdf/xmltext.h"

#include "core/base/tr.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>

namespace steward {
namespace {

/// Empty for Unicode and ASCII, which the bytes themselves tell apart more reliably.
QString declaredLegacyEncoding(const QByteArray &bytes)
{
    static const QRegularExpression declaration(
        R"(\A<\?xml[^>]*\sencoding\s*=\s*['\x22](?!utf|ucs|(?:us-)?ascii)([\w.:-]+))",
        QRegularExpression::CaseInsensitiveOption);
    return declaration.match(QString::fromLatin1(bytes.left(200))).captured(1);
}

QStringDecoder decoderFor(const QString &encoding)
{
    // What calls itself Latin-1 is nearly always Windows-1252, which adds quotes and the euro.
    const bool isLatin1 =
        QStringConverter::encodingForName(qPrintable(encoding)) == QStringConverter::Latin1;
    QStringDecoder windows("windows-1252");
    return isLatin1 && windows.isValid() ? std::move(windows)
                                         : QStringDecoder(qPrintable(encoding));
}

} // namespace

Result<DecodedText> decodeXml(const QByteArray &bytes)
{
    const QString encoding = declaredLegacyEncoding(bytes);
    if (encoding.isEmpty() || std::ranges::all_of(bytes, [](uchar byte) { return byte < 0x80; }))
        return decodeText(bytes);

    QStringDecoder decoder = decoderFor(encoding);
    const QString text = decoder.isValid() ? QString(decoder(bytes)) : QString();
    if (!decoder.isValid() || decoder.hasError()) {
        return Error{Tr::tr("The file says that it is in the encoding %1, but cannot be read that "
                            "way. Save it as UTF-8.")
                         .arg(encoding),
                     1, 1};
    }
    const QString notice =
        bytes.isValidUtf8()
            ? Tr::tr("The file was read as %1, as its first line asks, but it looks like UTF-8. "
                     "Check letters with accents.")
            : Tr::tr("The file is in %1. It will be saved as UTF-8.");
    return DecodedText{text.toUtf8(), notice.arg(encoding)};
}

bool isXmlName(const QString &text)
{
    static const QRegularExpression name(R"(\A[\p{L}_][\p{L}\p{M}\p{Nd}_.\x{B7}-]*\z)");
    return text.contains(name);
}

QString escapedXmlText(QString text)
{
    text.replace(u'&', "&amp;").replace(u'<', "&lt;").replace(u'>', "&gt;").replace(u'\r', "&#xD;");
    return text;
}

QString escapedXmlAttribute(QString text)
{
    text.replace(u'&', "&amp;").replace(u'<', "&lt;").replace(u'"', "&quot;");
    text.replace(u'\t', "&#x9;").replace(u'\n', "&#xA;").replace(u'\r', "&#xD;");
    return text;
}

} // namespace steward
