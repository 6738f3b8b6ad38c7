#include "core/rdf/textdecoding.h"

#include "core/base/tr.h"

#include <QStringDecoder>

#include <algorithm>

namespace steward {
namespace {

/// Qt 6.4 has no Windows-1252. It differs from Latin-1 in the 32 bytes from 0x80.
QChar fromWindows1252(uchar byte)
{
    static constexpr QStringView upper = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F"
                                         u"\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    return byte >= 0x80 && byte < 0xA0 ? upper[byte - 0x80] : QChar(byte);
}

qsizetype utf8SequenceLength(QByteArrayView bytes)
{
    const uchar lead = bytes.front();
    const qsizetype length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    return length <= bytes.size() && bytes.first(length).isValidUtf8() ? length : 0;
}

/// Keeps what is valid UTF-8: text pasted from an old editor leaves a file with both encodings.
QByteArray mendLegacyBytes(QByteArrayView bytes)
{
    QByteArray text;
    text.reserve(bytes.size());
    for (qsizetype at = 0; at < bytes.size();) {
        const uchar byte = bytes[at];
        const qsizetype length = byte < 0x80 ? 1 : utf8SequenceLength(bytes.sliced(at));
        if (length > 0)
            text += bytes.sliced(at, length);
        else
            text += QString(fromWindows1252(byte)).toUtf8();
        at += std::max<qsizetype>(length, 1);
    }
    return text;
}

std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    // Every format that we read starts with two ASCII characters.
    if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)
        return QStringConverter::Utf16LE;
    if (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

} // namespace

Result<DecodedText> decodeText(QByteArray bytes)
{
    if (const auto encoding = wideEncodingOf(bytes)) {
        const QString name = QString::fromLatin1(QStringConverter::nameForEncoding(*encoding));
        QStringDecoder decoder(*encoding);
        const QString text = decoder(bytes);
        if (decoder.hasError() || bytes.size() % 2 != 0 || !text.isValidUtf16())
            return Error{Tr::tr("The file starts as %1 text, but is damaged.").arg(name)};
        return DecodedText{text.toUtf8(),
                           Tr::tr("The file is in %1. It will be saved as UTF-8.").arg(name)};
    }
    qsizetype markLength = 0;
    while (QByteArrayView(bytes).sliced(markLength).startsWith("\xEF\xBB\xBF"))
        markLength += 3;
    const QByteArray mark = bytes.left(markLength);
    bytes.remove(0, markLength);
    if (bytes.isValidUtf8())
        return DecodedText{bytes, {}, mark};
    return DecodedText{mendLegacyBytes(bytes),
                       Tr::tr("The file is not UTF-8, so its encoding was guessed: Windows-1252 "
                              "(Western European). Check letters with accents. It will be saved "
                              "as UTF-8.")};
}

} // namespace steward
