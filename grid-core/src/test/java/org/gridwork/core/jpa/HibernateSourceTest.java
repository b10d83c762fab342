package org.gridwork.core.jpa;

class HibernateSourceTest extends JpaContract {
    HibernateSourceTest() {
        super(JpaProvider.HIBERNATE);
    }
}
