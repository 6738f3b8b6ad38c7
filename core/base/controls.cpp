#include "core/base/controls.h"

namespace steward {
namespace {

bool isControl(QChar character)
{
    const char16_t code = character.unicode();
    const bool embedsOrOverrides = code >= 0x202A && code <= 0x202E;
    const bool isolates = code >= 0x2066 && code <= 0x2069;
    return code < 0x20 || (code >= 0x7F && code <= 0x9F) || embedsOrOverrides || isolates;
}

} // namespace

QString withControlsSpelled(QStringView text, QStringView kept)
{
    QString shown;
    shown.reserve(text.size());
    for (const QChar character : text) {
        if (isControl(character) && !kept.contains(character))
            shown += QString::asprintf(R"(\u%04X)", character.unicode());
        else
            shown += character;
    }
    return shown;
}

} // namespace steward
