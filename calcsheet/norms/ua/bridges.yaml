borrow: am
