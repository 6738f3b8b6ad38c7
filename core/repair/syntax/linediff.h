#pragma once

#include <QStringList>

namespace steward {

/// A stretch of lines that changed. One side is empty where lines were only added or removed; its
/// number is then that of the line that follows.
struct DiffLine
{
    int oldLine = 0; ///< The first line of the stretch, counted from 1.
    int newLine = 0;
    QStringList oldText; ///< A line each, without its line end.
    QStringList newText;

    friend bool operator==(const DiffLine &, const DiffLine &) = default;
};

/// What changed between two UTF-8 texts. It takes linear time, and so does not promise the shortest
/// answer where lines have moved.
QList<DiffLine> lineDiff(const QByteArray &before, const QByteArray &after);

} // namespace steward
