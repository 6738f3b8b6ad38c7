#include "forms/editors/geometryeditor.h"

#include "core/base/tr.h"
#include "core/profile/geometry.h"
#include "forms/widgets/parts.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace steward {

GeometryEditor::GeometryEditor(const Field &field)
    : LineEditor(field)
{
    QToolButton *button = linkButton(Tr::tr("Box…"), "box");
    button->setToolTip(Tr::tr("Enter an area by its western, southern, eastern and northern edge"));
    row()->addWidget(button);
    connect(button, &QToolButton::clicked, this, [this, button] { askForBox(button); });
}

void GeometryEditor::askForBox(QWidget *button)
{
    commit();
    auto *popup = new QFrame(this, Qt::Popup);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    popup->setFrameShape(QFrame::StyledPanel);
    auto *form = new QFormLayout(popup);

    const std::optional<BoundingBox> bounds = boundsOf(value().text());
    QList<QLineEdit *> edges;
    const auto addEdge = [&](const QString &label, double BoundingBox::*edge) {
        auto *input = edges.emplaceBack(
            new QLineEdit(bounds ? QString::number(*bounds.*edge, 'g', 15) : QString()));
        input->setPlaceholderText(Tr::tr("Degrees"));
        form->addRow(label, input);
    };
    addEdge(Tr::tr("&West (longitude)"), &BoundingBox::west);
    addEdge(Tr::tr("&South (latitude)"), &BoundingBox::south);
    addEdge(Tr::tr("&East (longitude)"), &BoundingBox::east);
    addEdge(Tr::tr("&North (latitude)"), &BoundingBox::north);
    auto *problem = new QLabel(Tr::tr(
        "Give four numbers: west before east, within ±180,\nand south before north, within ±90."));
    setTone(problem, Tone::Muted);
    auto *accept = new QPushButton(Tr::tr("Use This Box"));
    accept->setAutoDefault(true);
    form->addRow(problem);
    form->addRow(accept);

    const auto finish = [this, popup, edges, problem] {
        QStringList numbers;
        for (const QLineEdit *edge : edges)
            numbers.append(edge->text().trimmed().replace(u',', u'.'));
        const Reading reading = read(numbers.join(u';'));
        if (!reading.isUnderstood) {
            setTone(problem, Tone::Error);
            return;
        }
        popup->close();
        choose(reading.value);
    };
    connect(accept, &QPushButton::clicked, this, finish);
    connect(edges.last(), &QLineEdit::returnPressed, this, finish);
    dropDown(popup, button, popup->sizeHint());
    edges.first()->setFocus();
}

} // namespace steward
