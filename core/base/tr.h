#pragma once

#include <QCoreApplication>

namespace steward {

/// The one translation context of the product.
struct Tr
{
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

} // namespace steward
