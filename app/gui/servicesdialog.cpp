#include "app/gui/servicesdialog.h"

#include "app/gui/settings.h"
#include "core/base/tr.h"
#include "forms/widgets/parts.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace steward {

void editServiceAddresses(Settings &settings, QWidget *parent)
{
    auto *dialog = new QDialog(parent);
    dialog->setWindowTitle(Tr::tr("Look-up Services"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setMinimumWidth(600);
    auto *form = new QFormLayout(dialog);
    form->addRow(plainLabel(Tr::tr("Leave an address empty to use the usual one."), Tone::Muted));

    const ServiceAddresses current = settings.serviceAddresses();
    const auto addRow = [&](Service service, QUrl ServiceAddresses::*address) {
        const QUrl usual = ServiceAddresses().*address;
        auto *input =
            new QLineEdit(current.*address == usual ? QString() : (current.*address).toString());
        input->setObjectName("serviceAddress");
        input->setPlaceholderText(usual.toString());
        form->addRow(serviceName(service), input);
        return input;
    };
    const QList<QLineEdit *> inputs{addRow(Service::Ror, &ServiceAddresses::ror),
                                    addRow(Service::Orcid, &ServiceAddresses::orcid),
                                    addRow(Service::Wikidata, &ServiceAddresses::wikidata),
                                    addRow(Service::Ols, &ServiceAddresses::ols)};
    auto *clientId = new QLineEdit(current.rorClientId);
    clientId->setPlaceholderText(Tr::tr("Optional; with one, ROR allows more searches"));
    form->addRow(Tr::tr("ROR client ID"), clientId);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);

    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog,
                     [&settings, dialog, inputs, clientId] {
                         const auto address = [&](int index) {
                             return QUrl::fromUserInput(inputs[index]->text());
                         };
                         settings.setServiceAddresses({address(0), address(1), address(2),
                                                       address(3), clientId->text().trimmed()});
                         dialog->accept();
                     });
    dialog->open();
}

} // namespace steward
