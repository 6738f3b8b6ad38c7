#pragma once

#include "forms/editors/lineeditor.h"

class QLabel;

namespace steward {

/// A size such as "2.5 GB", with the number of bytes that is stored beside it.
class ByteSizeEditor final : public LineEditor
{
public:
    explicit ByteSizeEditor(const Field &field);

private:
    void display(Term value) final;
    void showBytes(Term value);

    QLabel *m_bytes;
};

} // namespace steward
