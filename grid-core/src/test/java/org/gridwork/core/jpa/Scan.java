package org.gridwork.core.jpa;

import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;

/** An entity with lazy LOBs. It stands alone, since a test loads it anew. */
@Entity
public class Scan {
    @Id
    public int id;

    @Lob
    @Basic(fetch = FetchType.LAZY)
    private byte[] image;

    @Lob
    @Basic(fetch = FetchType.LAZY)
    private String transcript;

    private String title;

    public byte[] getImage() {
        return image;
    }

    public String getTranscript() {
        return transcript;
    }

    public void setTranscript(String transcript) {
        this.transcript = transcript;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }
}
