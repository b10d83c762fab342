package org.gridwork.samples.showcase;

import jakarta.enterprise.context.SessionScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One visitor's subscriptions, and the offer that they have opened. */
@Named
@SessionScoped
public class Subscriptions implements Serializable {
    private static final long serialVersionUID = 1L;

    private final CopyOnWriteArrayList<Product> mine = new CopyOnWriteArrayList<>();
    private @Nullable Integer offerId;
    private int page;

    public List<Product> getOpened() {
        return Stream.ofNullable(new Shop().find(String.valueOf(offerId))).toList();
    }

    public void add(Product offer) {
        if (mine.addIfAbsent(offer)) {
            page = Integer.MAX_VALUE; // the list shows its last page, and writes back which one that is
        } else {
            FacesContext.getCurrentInstance()
                    .addMessage(null, new FacesMessage("You already subscribe to " + offer.name() + "."));
        }
    }

    public void remove(Product subscription) {
        mine.remove(subscription);
    }

    public List<Product> getMine() {
        return mine;
    }

    public @Nullable Integer getOfferId() {
        return offerId;
    }

    public void setOfferId(@Nullable Integer offerId) {
        this.offerId = offerId;
    }

    public int getPage() {
        return page;
    }

    public void setPage(int page) {
        this.page = page;
    }
}
