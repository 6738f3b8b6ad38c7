#pragma once

#include <QSet>
#include <QString>

namespace steward {

/// Our own judgement of the EU's file types, by their codes.
struct FileTypeMarks
{
    QSet<QString> nonProprietary;
    QSet<QString> machineReadable;
};

const FileTypeMarks &fileTypeMarks();

} // namespace steward
